#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// Ever longer runs of simulated annealing, whose best parts are kept together with those of its
/// rivals' and borrowers' sets. It proves nothing and never finishes. The graph must outlive it.
std::unique_ptr<Search> makeLocalSearch(const Graph& graph, Context& context);

/// Stops at its first set, which takes one pass.
std::unique_ptr<Search> makeFirstSet(const Graph& graph, Context& context);

/// A lent one finishes once its effort is spent. Its lender takes the set, and nothing as proved.
std::unique_ptr<Search> resumeLocalSearch(const Graph& graph, Context& context, const Loan& loan);

}  // namespace mwis
