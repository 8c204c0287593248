#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// Searches what a branch leaves of a graph, given the vertices that have lost a neighbour.
using BranchStarter = std::unique_ptr<Search> (*)(const Graph&, Vertices changed, Context&);

/// Takes a vertex of the highest degree, then leaves it out, and hands each graph that remains to
/// `forBranch`, which is expected to reduce it. The graph must not be empty, and must outlive it.
std::unique_ptr<Search> makeBranchingSearch(const Graph& graph, Context& context,
                                            BranchStarter forBranch);

}  // namespace mwis
