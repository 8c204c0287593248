#pragma once

#include <span>

#include "auto/local_search/working_set.hpp"
#include "graph/marks.hpp"
#include "graph/random.hpp"

namespace mwis {

/// An independent set under simulated annealing. A move forces one vertex in and repairs the set
/// around it. It touches only the vertices nearby, so its cost does not grow with the graph.
class Annealing {
 public:
  /// No one way to move suits every graph.
  struct Style {
    /// The starting temperature, over the mean weight in the set.
    double heat;
    /// A repair seldom makes up for a move that pushes out more than this many times its weight.
    double reach;
    /// Whether a repair also trades one member for several vertices.
    bool splits;
  };

  /// Starts from the empty set. The graph must outlive it.
  Annealing(const Graph& graph, std::uint64_t seed);

  const WorkingSet& set() const { return set_; }

  /// Brings in each vertex that outweighs its neighbours in the set.
  Work fill(std::span<const Vertex> vertices);
  /// Tries a move for each. One that loses as much as the temperature is kept with the chance 1/e.
  Work sweep(std::span<const Vertex> vertices, const Style& style, double temperature);

 private:
  void swapIn(Vertex vertex, Budget& budget);
  void pushIn(Vertex vertex, Budget& budget);
  void noteOpenings(Vertex left, Budget& budget);
  void repair(Vertex forced, Budget& budget);
  void trySplit(Vertex member, Budget& budget);

  const Graph& graph_;
  Random random_;
  WorkingSet set_;
  bool splits_ = false;
  Vertices queue_;
  std::vector<std::uint8_t> pending_;
  Vertices tight_;
  Marks blocked_;
};

}  // namespace mwis
