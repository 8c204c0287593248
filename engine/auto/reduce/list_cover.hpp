#pragma once

#include "graph/graph.hpp"
#include "search/budget.hpp"

namespace mwis {

/// An upper bound from a greedy weight-splitting clique cover, on adjacency lists of any size.
Weight listCoverBound(const Graph& graph, Budget& budget);

}  // namespace mwis
