#pragma once

#include <vector>

#include "graph/graph.hpp"
#include "search/budget.hpp"

namespace mwis {

/// Finds vertices that some optimal solution takes, by a maximum flow in which every vertex pays
/// its weight towards its neighbours' weights (Nemhauser and Trotter). If an independent set's
/// neighbours are paid in full, and by that set alone, then the set can replace any of them.
class CriticalSet {
 public:
  /// The graph must outlive this.
  explicit CriticalSet(const Graph& graph);

  /// Returns true once the flow is maximum.
  bool advance(Budget& budget);
  /// Independent, and part of an optimal solution, whether or not the flow is maximum.
  Vertices vertices() const;

 private:
  bool layerByDistance(Budget& budget);
  void augmentFrom(Vertex source, Budget& budget);
  void payAlongPath();
  void growCrown(Vertex seed, std::vector<std::uint8_t>& sides, Vertices& crown,
                 Budget& budget) const;

  const Graph& graph_;
  /// Vertex v's arcs run from starts_[v]; arc (v, u) holds what v has received from u.
  std::vector<std::uint32_t> starts_;
  Vertices heads_;
  std::vector<std::uint32_t> reverse_;
  std::vector<Weight> received_;
  std::vector<Weight> funds_;
  std::vector<Weight> owed_;
  /// Node 2v is v as a payer, and 2v + 1 is v as a receiver.
  std::vector<std::uint32_t> distance_;
  std::vector<std::uint32_t> nextArc_;
  std::vector<std::uint32_t> path_;
  Vertex nextSource_;
};

}  // namespace mwis
