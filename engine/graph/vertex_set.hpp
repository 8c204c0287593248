#pragma once

#include <bit>
#include <cstddef>
#include <span>
#include <vector>

#include "graph/graph.hpp"

namespace mwis {

/// Vertex v is bit v % 64 of word v / 64. Not std::uint64_t, which is std::size_t on some
/// platforms: a compiler would have to assume that a store to a set changes every size.
using Word = unsigned long long;

inline constexpr Vertex kWordBits = 64;
/// For templates on the number of words: it is known only at run time.
inline constexpr std::size_t kAnyWords = 0;

constexpr std::size_t wordOf(Vertex vertex) { return vertex / kWordBits; }
constexpr Word bitOf(Vertex vertex) { return Word{1} << vertex % kWordBits; }

/// One word, or an even number of them, so that sets fill 128-bit vectors.
constexpr std::size_t wordsFor(Vertex size) {
  return size <= kWordBits ? 1 : 2 * (wordOf(size - 1) / 2 + 1);
}

/// One word of the set of all the vertices below `size`.
constexpr Word wordOfAll(Vertex size, std::size_t word) {
  if (word == wordOf(size)) return bitOf(size) - 1;
  return word < wordOf(size) ? ~Word{0} : 0;
}

inline bool contains(std::span<const Word> set, Vertex vertex) {
  return (set[wordOf(vertex)] & bitOf(vertex)) != 0;
}

/// Visits in increasing order.
template <class Visit>
void forEachVertex(std::span<const Word> set, Visit visit) {
  for (std::size_t word = 0; word < set.size(); ++word) {
    for (Word rest = set[word]; rest != 0; rest &= rest - 1) {
      visit(static_cast<Vertex>(word * kWordBits + std::countr_zero(rest)));
    }
  }
}

/// A set that owns its words. Hot code keeps many sets in one array, and passes spans.
class VertexSet {
 public:
  VertexSet() = default;
  /// An empty set with room for the vertices below `size`.
  explicit VertexSet(Vertex size) : words_(wordsFor(size)) {}

  static VertexSet all(Vertex size) {
    VertexSet set(size);
    for (std::size_t word = 0; word < wordsFor(size); ++word) {
      set.words_[word] = wordOfAll(size, word);
    }
    return set;
  }

  void insert(Vertex vertex) { words_[wordOf(vertex)] |= bitOf(vertex); }
  void erase(Vertex vertex) { words_[wordOf(vertex)] &= ~bitOf(vertex); }
  void intersect(const VertexSet& other) {
    for (std::size_t word = 0; word < words_.size(); ++word) words_[word] &= other.words_[word];
  }
  std::span<const Word> words() const { return words_; }

  Vertices vertices() const {
    Vertices list;
    forEachVertex(words_, [&](Vertex vertex) { list.push_back(vertex); });
    return list;
  }

 private:
  std::vector<Word> words_;
};

}  // namespace mwis
