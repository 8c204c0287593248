#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// Branch and cut on the linear program over cliques and odd cycles. Its bound needs no branching
/// to be useful, and comes at any size. Its prices rule vertices out, and what is left of a graph
/// that has shrunk enough goes to `forRemainder`. The graph must outlive it.
std::unique_ptr<Search> makePriceSearch(const Graph& graph, Context& context,
                                        SearchStarter forRemainder);

}  // namespace mwis
