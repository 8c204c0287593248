#pragma once

#include <vector>

#include "auto/reduce/shrinking_graph.hpp"
#include "search/stages.hpp"

namespace mwis {

struct Component {
  Graph graph;
  /// Each vertex's number in the whole graph.
  Vertices names;
};

/// Copies out what is left of a graph as its connected components, a step at a time.
class Splitter {
 public:
  /// Returns true once `components` holds them all, smallest first.
  bool advance(ShrinkingGraph& graph, Budget& budget);

  std::vector<Component> components;

 private:
  Work visitNext(ShrinkingGraph& graph);

  Stages stages_;
  Vertices componentOf_;
  /// The vertices reached, and then each vertex's number in its component.
  Vertices order_;
  std::size_t visited_ = 0;
  Vertex seed_ = 0;
  std::vector<std::pair<Vertex, std::size_t>> sizes_;
};

}  // namespace mwis
