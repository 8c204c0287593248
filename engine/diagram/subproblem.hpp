#pragma once

#include <cstddef>
#include <cstdint>

#include "graph/graph.hpp"
#include "graph/vertex_set.hpp"

namespace mwis {

/// The sets made of all that is taken and some of the state, in the whole graph's numbers.
struct Subproblem {
  /// None of them weighs more.
  Weight bound = 0;
  /// The weight of what is taken.
  Weight value = 0;
  Vertices taken;
  VertexSet state;
  /// How many entered the queue before it.
  std::uint64_t arrival = 0;

  void take(Vertex vertex, const Graph& graph) {
    value += graph.weight(vertex);
    taken.push_back(vertex);
    for (const Vertex neighbour : graph.neighbours(vertex)) state.erase(neighbour);
  }

  /// With the allocator's overhead, and room for a growing array to hold it twice.
  std::size_t bytes() const {
    constexpr std::size_t kOverhead = 2 * sizeof(Subproblem) + 64;
    return kOverhead + taken.capacity() * sizeof(Vertex) + state.words().size_bytes();
  }
};

}  // namespace mwis
