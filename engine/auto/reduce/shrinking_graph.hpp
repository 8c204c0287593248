#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "graph/graph.hpp"
#include "search/budget.hpp"

namespace mwis {

/// A graph under reduction. It notes the vertices whose surroundings change, and how to turn an
/// independent set of what is left into one of the original that weighs offset() more.
class ShrinkingGraph {
 public:
  explicit ShrinkingGraph(const Graph& graph);

  /// One more than the largest vertex there has been.
  Vertex extent() const { return static_cast<Vertex>(weights_.size()); }
  bool has(Vertex vertex) const { return present_[vertex] != 0; }
  Weight weight(Vertex vertex) const { return weights_[vertex]; }
  Vertex degree(Vertex vertex) const { return degrees_[vertex]; }
  /// Sorted. Valid until the graph next changes.
  std::span<const Vertex> neighbours(Vertex vertex);
  /// Those that a removed vertex had when it went.
  const Vertices& formerNeighbours(Vertex vertex) const { return lists_[vertex]; }
  bool adjacent(Vertex first, Vertex second);
  Weight offset() const { return offset_; }

  void remove(Vertex vertex);
  /// Removes a vertex once its weight is no longer positive.
  void changeWeight(Vertex vertex, Weight change);
  /// The new vertex is extent(). `neighbours` must be sorted.
  void add(Weight weight, Vertices neighbours);

  /// Banks a vertex's weight and removes it. Lifting takes it unless it has taken a rival.
  void bank(Vertex vertex, std::span<const Vertex> rivals);
  /// Puts a vertex in the solution, and removes it with its neighbours.
  void take(Vertex vertex);
  /// Lifting takes `member` wherever it has taken `proxy`.
  void standFor(Vertex proxy, Vertex member);

  /// A vertex to look at again, of low degree if there is one, or kNoVertex.
  Vertex nextChanged();

  /// What is left, with the number that each of its vertices has here.
  Graph remainder(Vertices& names);
  /// Frees the largest part of what lift() does not need.
  void discardEdges() { lists_ = std::vector<Vertices>(); }
  Vertices lift(const Vertices& solution) const;

  /// The work done since the last call.
  Work takeWork() { return std::exchange(work_, 0); }

 private:
  /// Takes `vertex` if whether any of its `conditions` is taken equals `ifAny`.
  struct Lift {
    Vertex vertex;
    std::uint32_t conditions;
    bool ifAny;
  };

  void noteChange(Vertex vertex);

  Vertex originalSize_;
  std::vector<Weight> weights_;
  /// Removed vertices linger here until a list is next read.
  std::vector<Vertices> lists_;
  std::vector<Vertex> degrees_;
  std::vector<std::uint8_t> present_;
  std::vector<std::uint8_t> noted_;
  Vertices changedLow_;
  Vertices changedHigh_;
  std::size_t nextHigh_ = 0;
  Weight offset_ = 0;
  std::vector<Lift> lifts_;
  Vertices conditions_;
  Work work_ = 0;
};

}  // namespace mwis
