#pragma once

#include "support/oracle.hpp"

namespace mwis::test {

/// One to six neighbours a vertex on average, so that reductions have work to do.
Graph sparseGraph(Vertex largestSize, std::uint64_t seed);

/// Each vertex needs a few of some resources, and conflicts with all that share one.
Graph resourceGraph(Vertex size, Vertex resources, Weights weights, std::uint64_t seed);

/// A grid with a diagonal in each cell, numbered column by column.
Graph strip(Vertex rows, Vertex columns, Weights weights, std::uint64_t seed);

/// The optimum of a strip, by the table of the best value for each last column.
Weight stripOptimum(const Graph& graph, Vertex rows);

}  // namespace mwis::test
