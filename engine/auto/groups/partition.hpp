#pragma once

#include <vector>

#include "graph/graph.hpp"
#include "graph/marks.hpp"
#include "graph/random.hpp"
#include "search/stages.hpp"

namespace mwis {

/// Looks for a partition of the vertices into few cliques, whatever their numbering.
class Partition {
 public:
  /// The graph must outlive it.
  Partition(const Graph& graph, std::uint64_t seed);

  /// Works on one pass, and returns true once that is over. No pass adds to the groups' number.
  bool advance(Budget& budget);

  /// Those of the latest whole pass.
  const std::vector<Vertices>& groups() const { return groups_; }

 private:
  Work growGroup(Vertex seed);
  void orderGroups(unsigned kind);
  Work place(Vertex vertex);

  const Graph& graph_;
  Random random_;
  Stages stages_;
  std::vector<Vertices> groups_;
  Vertices order_;
  /// For the pass that is on. The vertices of the order from `placed_` on grow groups.
  std::size_t placed_ = 0;
  Vertices groupOf_;
  Vertices sizes_;
  Vertices hits_;
  Vertices touched_;
  Marks marks_;
};

}  // namespace mwis
