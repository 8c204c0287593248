#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "graph/graph.hpp"

namespace mwis {

/// The vertices to look at again, lowest degree first: there the rules are cheapest and add the
/// fewest edges. A hub is then looked at once, not again after each of its leaves.
class ChangeQueue {
 public:
  void resize(Vertex size) { ranks_.resize(size, kRanks); }

  void note(Vertex vertex, Vertex degree) {
    const auto rank = static_cast<std::uint8_t>(std::clamp<Vertex>(degree, 2, kRanks + 1) - 2);
    if (ranks_[vertex] <= rank) return;
    ranks_[vertex] = rank;
    lines_[rank].vertices.push_back(vertex);
    occupied_ |= 1U << rank;
  }

  /// kNoVertex if there is none.
  Vertex next() {
    while (occupied_ != 0) {
      const int rank = std::countr_zero(occupied_);
      Line& line = lines_[rank];
      const Vertex vertex = line.vertices[line.served++];
      if (line.served == line.vertices.size()) {
        line.vertices.clear();
        line.served = 0;
        occupied_ &= occupied_ - 1;
      }
      if (ranks_[vertex] != rank) continue;
      ranks_[vertex] = kRanks;
      return vertex;
    }
    return kNoVertex;
  }

 private:
  static constexpr std::uint8_t kRanks = 12;

  struct Line {
    Vertices vertices;
    std::size_t served = 0;
  };

  std::array<Line, kRanks> lines_;
  unsigned occupied_ = 0;
  /// kRanks for a vertex that is not waiting.
  std::vector<std::uint8_t> ranks_;
};

}  // namespace mwis
