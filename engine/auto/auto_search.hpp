#pragma once

#include <memory>

#include "search/loan.hpp"
#include "search/search.hpp"

namespace mwis {

/// The `auto` strategy: chooses its techniques from what it measures on the graph.
std::unique_ptr<Search> makeAutoSearch(Graph graph, Context& context);

/// The same for cliques.
std::unique_ptr<Search> makeAutoCliqueSearch(Graph graph, Context& context);

/// Goes on with the technique that the loan names.
std::unique_ptr<Search> resumeAutoSearch(const Loan& loan, Context& context);

}  // namespace mwis
