#pragma once

#include <bit>
#include <vector>

#include "graph/vertex_set.hpp"

namespace mwis {

/// The vertices of a cluster that have no layer yet. Only words with a vertex are kept, so that
/// many clusters take no more room than one.
class Candidates {
 public:
  struct Part {
    std::size_t word;
    Word bits;
  };

  bool empty() const { return parts_.empty(); }
  const std::vector<Part>& parts() const { return parts_; }
  Vertex first() const { return parts_[0].word * kWordBits + std::countr_zero(parts_[0].bits); }

  void clear() { parts_.clear(); }
  /// Gives an empty set all the vertices below `size`.
  void fill(Vertex size) {
    for (std::size_t word = 0; word * kWordBits < size; ++word) {
      parts_.push_back({word, wordOfAll(size, word)});
    }
  }
  /// Vertices must come in increasing order.
  void append(Vertex vertex) {
    if (empty() || parts_.back().word != wordOf(vertex)) parts_.push_back({wordOf(vertex), 0});
    parts_.back().bits |= bitOf(vertex);
  }
  void erase(Vertex vertex) {
    auto part = parts_.begin();
    while (part->word != wordOf(vertex)) ++part;
    if ((part->bits ^= bitOf(vertex)) == 0) parts_.erase(part);
  }

  template <class Visit>
  void forEach(Visit visit) const {
    for (const Part& part : parts_) {
      forEachVertex({&part.bits, 1},
                    [&](Vertex bit) { visit(static_cast<Vertex>(part.word * kWordBits + bit)); });
    }
  }

 private:
  std::vector<Part> parts_;
};

}  // namespace mwis
