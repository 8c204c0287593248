#pragma once

#include <cstddef>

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

  /// With the allocator's overhead, and room for a growing array to hold it twice.
  std::size_t bytes() const {
    return 2 * sizeof(Subproblem) + taken.capacity() * sizeof(Vertex) + state.words().size_bytes() +
           32;
  }
};

}  // namespace mwis
