#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "graph/graph.hpp"

namespace mwis {

/// A set of vertices that is emptied in constant time.
class Marks {
 public:
  explicit Marks(Vertex size = 0) : stamps_(size, 0) {}

  void resize(Vertex size) { stamps_.resize(size, 0); }
  bool has(Vertex vertex) const { return stamps_[vertex] == stamp_; }
  void insert(Vertex vertex) { stamps_[vertex] = stamp_; }
  void erase(Vertex vertex) { stamps_[vertex] = 0; }
  /// Inserts the vertex, and returns whether it was new.
  bool admit(Vertex vertex) {
    const bool added = !has(vertex);
    insert(vertex);
    return added;
  }

  void clear() {
    if (++stamp_ != 0) return;
    std::fill(stamps_.begin(), stamps_.end(), 0);
    stamp_ = 1;
  }
  void assign(std::span<const Vertex> vertices) {
    clear();
    for (const Vertex vertex : vertices) insert(vertex);
  }

 private:
  std::vector<std::uint32_t> stamps_;
  std::uint32_t stamp_ = 1;
};

}  // namespace mwis
