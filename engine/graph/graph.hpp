#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "graph/weight.hpp"

namespace mwis {

using Vertex = std::uint32_t;
using Vertices = std::vector<Vertex>;

inline constexpr Vertex kNoVertex = ~Vertex{0};

struct Edge {
  Vertex from;
  Vertex to;
};

/// A simple undirected graph on the vertices 0 to size() - 1, with sorted neighbour lists.
class Graph {
 public:
  Graph() = default;
  /// Keeps each edge once and no loop. Throws std::invalid_argument for an unknown vertex.
  Graph(std::vector<Weight> weights, const std::vector<Edge>& edges);

  Vertex size() const { return static_cast<Vertex>(weights_.size()); }
  std::size_t edgeCount() const { return neighbours_.size() / 2; }
  double density() const;
  std::size_t bytes() const { return 20 * weights_.size() + 4 * neighbours_.size(); }

  Weight weight(Vertex vertex) const { return weights_[vertex]; }
  const std::vector<Weight>& weights() const { return weights_; }
  Weight weightOf(std::span<const Vertex> vertices) const;
  Weight totalWeight() const;

  Vertex degree(Vertex vertex) const { return starts_[vertex + 1] - starts_[vertex]; }
  std::span<const Vertex> neighbours(Vertex vertex) const {
    return {neighbours_.data() + starts_[vertex], degree(vertex)};
  }
  bool adjacent(Vertex first, Vertex second) const;

  /// The subgraph whose vertex i is kept[i]. Takes time in proportion to this graph's size.
  Graph induced(std::span<const Vertex> kept) const;
  Graph complement() const;

  /// Builds a graph a vertex at a time. The caller keeps each list sorted and free of repeats,
  /// and uses the graph only once every edge is listed at both ends.
  void append(Weight weight, std::span<const Vertex> neighbours);
  void reserve(Vertex vertices, std::size_t edges);

 private:
  std::vector<Weight> weights_;
  std::vector<std::uint32_t> starts_{0};
  Vertices neighbours_;
};

}  // namespace mwis
