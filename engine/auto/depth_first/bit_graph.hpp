#pragma once

#include <algorithm>
#include <vector>

#include "graph/matrix.hpp"

namespace mwis {

/// A matrix in the fixed types that the inner loops are compiled for.
template <std::size_t Words, typename Value>
struct BitGraph {
  explicit BitGraph(const Matrix& matrix)
      : neighbours(matrix.size()), weights(matrix.weights().begin(), matrix.weights().end()) {
    for (Vertex vertex = 0; vertex < matrix.size(); ++vertex) {
      std::copy_n(matrix.row(vertex).begin(), matrix.words(), &neighbours[vertex].word(0));
    }
  }

  std::vector<Bits<Words>> neighbours;
  std::vector<Value> weights;
};

}  // namespace mwis
