#pragma once

#include <string>
#include <string_view>

#include "formats/builder/instance.hpp"
#include "options.hpp"

namespace mwis {

enum class SolutionFormat { List, Kamis, Pace, Dimacs, Csv, Table };

/// The format that `--output-format` calls so. Throws InputError for an unknown name.
SolutionFormat solutionFormatNamed(std::string_view name);

/// The text of a solution file, in the user's labels. Throws InputError where the format cannot
/// express the solution.
std::string writeSolution(const Instance& instance, const Vertices& solution, Problem problem,
                          SolutionFormat format);

/// The graph as DIMACS, with vertices numbered by position.
std::string writeDimacs(const Instance& instance);

}  // namespace mwis
