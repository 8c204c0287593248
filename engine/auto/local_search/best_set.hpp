#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.hpp"
#include "search/stages.hpp"

namespace mwis {

/// The best parts of the independent sets that it has been shown. Where two sets differ, they do so
/// in patches with no edge between them, and each patch can be taken from either.
class BestSet {
 public:
  /// The graph must outlive it.
  explicit BestSet(const Graph& graph) : graph_(graph), inside_(graph.size(), 0) {}

  /// Adds stages that take the better patches of `other`, a flag for each vertex, and use it up.
  void absorb(std::vector<std::uint8_t>& other, Stages& stages, Budget& budget);

  Weight weight() const { return weight_; }
  Vertices members() const;

 private:
  Work growPatch(std::vector<std::uint8_t>& other);

  const Graph& graph_;
  std::vector<std::uint8_t> inside_;
  Weight weight_ = 0;
  Vertex seed_ = 0;
  Vertices patch_;
  std::size_t grown_ = 0;
  Weight gain_ = 0;
};

}  // namespace mwis
