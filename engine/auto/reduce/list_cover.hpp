#pragma once

#include <optional>

#include "graph/graph.hpp"
#include "search/stages.hpp"

namespace mwis {

/// An upper bound from a greedy weight-splitting clique cover, for graphs too large for bits.
class ListCover {
 public:
  /// Gives the bound once it is known. Every call must be given the same graph.
  std::optional<Weight> advance(const Graph& graph, Budget& budget);

 private:
  Work payFor(const Graph& graph, Vertex vertex);

  Stages stages_;
  Vertices order_;
  std::vector<Weight> unpaid_;
  Weight bound_ = 0;
  Vertices clique_;
  Vertices joinable_;
};

}  // namespace mwis
