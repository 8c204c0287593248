#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "formats/builder/adjacency.hpp"
#include "formats/builder/input_error.hpp"
#include "formats/builder/instance.hpp"
#include "graph/graph.hpp"

namespace mwis {

/// The edges as a file lists them, with its loops, repeats and claims.
class EdgeTable {
 public:
  /// The count that a header promises.
  void expect(std::uint64_t count);

  void add(Vertex from, Vertex to) {
    if (from == to) return addLoop(from);
    append(edges_, {from, to});
  }
  /// For formats that list each edge at both of its ends.
  void addHalf(Vertex from, Vertex to);
  /// Whether every half has met its other half. By checksum, so only warnings rely on it.
  bool symmetric() const { return imbalance_ == 0; }

  /// Notes an edge's weight, which is never used.
  void ignoreWeights(std::uint64_t count = 1) { weighted_ += count; }

  /// Two vertices that get one place become one.
  void move(const Vertices& places);
  /// Sets the instance's graph and loops, and adds to its warnings.
  void finish(const std::vector<Weight>& weights, Instance& instance);

 private:
  static void append(EdgeQueue& edges, Edge edge) {
    if (edges.size() >= kMostEdges) checkEdgeLimit(edges.size() + 1);
    edges.push_back(edge);
  }
  void addLoop(Vertex vertex);
  void compareWithHeader(std::uint64_t listed, Instance& instance) const;

  EdgeQueue edges_;
  /// The halves that run from the higher vertex to the lower.
  EdgeQueue mirrored_;
  std::uint64_t imbalance_ = 0;
  std::vector<bool> looped_;
  std::uint64_t loopsListed_ = 0;
  std::uint64_t weighted_ = 0;
  std::optional<std::uint64_t> expected_;
};

}  // namespace mwis
