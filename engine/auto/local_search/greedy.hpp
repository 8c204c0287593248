#pragma once

#include "graph/graph.hpp"

namespace mwis {

/// A maximal independent set: vertices are tried by their weight over their neighbourhood's.
Vertices greedyIndependentSet(const Graph& graph);

}  // namespace mwis
