#pragma once

#include <bit>
#include <span>
#include <vector>

#include "graph/vertex_set.hpp"

namespace mwis {

/// A graph as rows of bits, of any size.
class Matrix {
 public:
  explicit Matrix(const Graph& graph);

  Vertex size() const { return static_cast<Vertex>(weights_.size()); }
  std::size_t words() const { return words_; }
  const std::vector<Weight>& weights() const { return weights_; }
  std::span<const Word> row(Vertex vertex) const { return {&bits_[vertex * words_], words_}; }

  /// The members as a row of bits.
  VertexSet maskOf(const Vertices& members) const;

  /// True if most pairs of vertices are adjacent.
  bool dense() const { return dense_; }

  /// Visits the neighbours or, in a dense matrix, the other vertices, `vertex` itself included.
  /// Either tells the whole row, and in a nearly full one this is many times quicker.
  template <typename Visit>
  void forEachOfFewer(Vertex vertex, const VertexSet& among, Visit visit) const {
    const Word flip = dense_ ? ~Word{0} : 0;
    const Word* const bits = row(vertex).data();
    for (std::size_t index = 0; index < words_; ++index) {
      for (auto word = (bits[index] ^ flip) & among.words()[index]; word != 0; word &= word - 1) {
        visit(static_cast<Vertex>(kWordBits * index + std::countr_zero(word)));
      }
    }
  }

  /// The subgraph whose vertex i is kept[i].
  Matrix induced(const Vertices& kept) const;
  Matrix complement() &&;
  Graph toGraph() const;

 private:
  /// No edges yet.
  explicit Matrix(std::vector<Weight> weights);

  void addArc(Vertex from, Vertex to) { bits_[from * words_ + wordOf(to)] |= bitOf(to); }
  void flipAll();

  std::vector<Weight> weights_;
  std::size_t words_;
  std::vector<Word> bits_;
  bool dense_ = false;
};

}  // namespace mwis
