#pragma once

#include "graph/graph.hpp"

namespace mwis {

struct Degeneracy {
  /// Each vertex has at most its core number of neighbours after it.
  Vertices order;
  std::vector<Vertex> coreNumbers;
};

/// Peels off vertices of least degree, in linear time.
Degeneracy degeneracy(const Graph& graph);

}  // namespace mwis
