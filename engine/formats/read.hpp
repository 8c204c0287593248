#pragma once

#include <string_view>

#include "formats/builder/builder.hpp"

namespace mwis {

/// The name of the format that the content has, or an empty one if it is not recognised.
std::string_view detectFormat(std::string_view content);

/// Hands a file's graph to the builder. Text must be UTF-8. Throws InputError with the line and
/// the cause, or if the format is CSV, GraphML or JSON, which the engine leaves to its caller.
void readInto(Builder& builder, std::string_view content, std::string_view format);

/// Detects, reads and builds.
Instance readInstance(std::string_view content, const BuildOptions& options = {});

}  // namespace mwis
