#pragma once

#include <deque>
#include <vector>

#include "graph/graph.hpp"

namespace mwis {

/// Grows without being copied, and can be given back piece by piece.
using EdgeQueue = std::deque<Edge>;

/// What Graph's constructor makes of edges without loops. For millions of them it takes half the
/// memory and far less time, since it sorts the lists of a few vertices at once, within the cache.
Graph assembleGraph(const std::vector<Weight>& weights, EdgeQueue edges);

}  // namespace mwis
