#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "graph/graph.hpp"

namespace mwis {

/// A set of the vertices below 64 * Words, small enough to live in registers.
template <std::size_t Words>
struct Bits {
  std::array<std::uint64_t, Words> words{};

  void insert(Vertex vertex) { words[wordOf(vertex)] |= bitOf(vertex); }
  void erase(Vertex vertex) { words[wordOf(vertex)] &= ~bitOf(vertex); }
  /// Without a jump, for conditions that the processor cannot predict.
  void eraseIf(bool condition, Vertex vertex) {
    words[wordOf(vertex)] &= ~(std::uint64_t{condition} << (vertex % 64));
  }

  bool any() const {
    std::uint64_t merged = 0;
    for (const std::uint64_t word : words) merged |= word;
    return merged != 0;
  }

  Vertex count() const {
    Vertex total = 0;
    for (const std::uint64_t word : words) total += std::popcount(word);
    return total;
  }

  /// The set must not be empty.
  Vertex first() const {
    std::size_t index = 0;
    while (index + 1 < Words && words[index] == 0) ++index;
    return 64 * index + std::countr_zero(words[index]);
  }

  /// The set must not be empty.
  Vertex last() const {
    std::size_t index = Words - 1;
    while (index > 0 && words[index] == 0) --index;
    return 64 * index + 63 - std::countl_zero(words[index]);
  }

  template <typename Visit>
  void forEach(Visit visit) const {
    for (std::size_t index = 0; index < Words; ++index) {
      for (std::uint64_t word = words[index]; word != 0; word &= word - 1) {
        visit(static_cast<Vertex>(64 * index + std::countr_zero(word)));
      }
    }
  }

  Bits& operator&=(const Bits& other) {
    for (std::size_t index = 0; index < Words; ++index) words[index] &= other.words[index];
    return *this;
  }
  Bits& operator|=(const Bits& other) {
    for (std::size_t index = 0; index < Words; ++index) words[index] |= other.words[index];
    return *this;
  }
  Bits& operator-=(const Bits& other) {
    for (std::size_t index = 0; index < Words; ++index) words[index] &= ~other.words[index];
    return *this;
  }
  friend Bits operator&(Bits left, const Bits& right) { return left &= right; }
  friend Bits operator-(Bits left, const Bits& right) { return left -= right; }

 private:
  static std::size_t wordOf(Vertex vertex) { return Words == 1 ? 0 : vertex / 64; }
  static std::uint64_t bitOf(Vertex vertex) { return std::uint64_t{1} << (vertex % 64); }
};

}  // namespace mwis
