#pragma once

#include <vector>

#include "graph/graph.hpp"

namespace mwis {

struct Component {
  Graph graph;
  /// Each vertex's number in the whole graph.
  Vertices names;
};

/// The connected components, smallest first.
std::vector<Component> componentsOf(Graph graph);

}  // namespace mwis
