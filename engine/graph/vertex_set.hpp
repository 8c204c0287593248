#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <span>
#include <type_traits>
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
[[gnu::always_inline]] inline void forEachVertex(std::span<const Word> set, Visit visit) {
  for (std::size_t word = 0; word < set.size(); ++word) {
    for (Word rest = set[word]; rest != 0; rest &= rest - 1) {
      visit(static_cast<Vertex>(word * kWordBits + std::countr_zero(rest)));
    }
  }
}

/// A set of vertices in so many words, which can live in registers, or in any number on the heap.
/// Hot code that keeps many sets in one array passes spans of words instead.
template <std::size_t Words>
class Bits {
 public:
  Bits() = default;
  /// An empty set with room for the vertices below `size`.
  explicit Bits(Vertex size) {
    if constexpr (Words == kAnyWords) words_.resize(wordsFor(size));
  }

  static Bits all(Vertex size) {
    Bits set(size);
    for (std::size_t index = 0; index < set.size(); ++index)
      set.word(index) = wordOfAll(size, index);
    return set;
  }

  std::span<const Word> words() const { return words_; }
  Word& word(std::size_t index) { return words_[index]; }

  void insert(Vertex vertex) { wordWith(vertex) |= bitOf(vertex); }
  void erase(Vertex vertex) { wordWith(vertex) &= ~bitOf(vertex); }
  /// Without a jump, for conditions that the processor cannot predict.
  void eraseIf(bool condition, Vertex vertex) {
    wordWith(vertex) &= ~(Word{condition} << vertex % kWordBits);
  }

  bool any() const {
    Word merged = 0;
    for (const Word word : words_) merged |= word;
    return merged != 0;
  }

  Vertex count() const {
    Vertex total = 0;
    for (const Word word : words_) total += std::popcount(word);
    return total;
  }

  /// The set must not be empty.
  Vertex first() const {
    std::size_t index = 0;
    while (index + 1 < size() && words_[index] == 0) ++index;
    return kWordBits * index + std::countr_zero(words_[index]);
  }

  /// The set must not be empty.
  Vertex last() const {
    std::size_t index = size() - 1;
    while (index > 0 && words_[index] == 0) --index;
    return kWordBits * index + (kWordBits - 1) - std::countl_zero(words_[index]);
  }

  Vertices vertices() const {
    Vertices list;
    list.reserve(count());
    forEachVertex(words_, [&](Vertex vertex) { list.push_back(vertex); });
    return list;
  }

  Bits& intersect(const Bits& other) {
    for (std::size_t index = 0; index < size(); ++index) words_[index] &= other.words_[index];
    return *this;
  }
  Bits& operator|=(const Bits& other) {
    for (std::size_t index = 0; index < size(); ++index) words_[index] |= other.words_[index];
    return *this;
  }
  Bits& operator-=(const Bits& other) {
    for (std::size_t index = 0; index < size(); ++index) words_[index] &= ~other.words_[index];
    return *this;
  }
  friend Bits operator&(Bits left, const Bits& right) { return left.intersect(right); }
  friend Bits operator-(Bits left, const Bits& right) { return left -= right; }

 private:
  std::size_t size() const { return words_.size(); }
  Word& wordWith(Vertex vertex) { return words_[Words == 1 ? 0 : wordOf(vertex)]; }

  std::conditional_t<Words == kAnyWords, std::vector<Word>, std::array<Word, Words>> words_{};
};

using VertexSet = Bits<kAnyWords>;

}  // namespace mwis
