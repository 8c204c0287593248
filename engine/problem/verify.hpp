#pragma once

#include "graph/graph.hpp"
#include "options.hpp"

namespace mwis {

/// The other vertices, in order.
Vertices outside(const Graph& graph, const Vertices& vertices);

/// Throws std::logic_error unless the vertices solve the options' problem on this graph, honour
/// its forced vertices and weigh `value`.
void verify(const Graph& graph, const Options& options, const Vertices& solution, Weight value);

/// Throws std::logic_error if a vertex that is neither forced nor of negative weight could join
/// the set, or leave the cover.
void verifyMaximal(const Graph& graph, const Options& options, const Vertices& solution);

}  // namespace mwis
