#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "diagram/layer.hpp"
#include "diagram/simd.hpp"

namespace mwis {

/// A flat array of states, and a hash table that finds them. The table lives on from layer to
/// layer, so that the nodes which a vertex leaves alone cost nothing.
template <std::size_t Words>
class StateTable {
 public:
  std::size_t words() const { return Words == kAnyWords ? words_ : Words; }
  Word* state(Node node) { return states_.data() + node * words(); }

  /// No state may be entered.
  void setWords(std::size_t words) {
    words_ = words;
    states_.resize(capacity_ * words);
  }

  /// Makes room for more states. The first `size` are, and remain, entered.
  void grow(Node capacity, Node size) {
    capacity_ = capacity;
    states_.resize(capacity * words());
    // A small table is kept nearly empty, because a collision costs a mispredicted branch.
    const std::size_t homes = std::bit_ceil(std::max<std::size_t>(2 * capacity, 4096));
    shift_ = kWordBits - std::countr_zero(homes);
    cells_.assign(homes + capacity, kNoNode);  // The extra cells save probes from wrapping around.
    for (Node node = 0; node < size; ++node) enter(node);
  }

  /// Returns the node that has the state written at `node`: a twin, or else `node`, which is
  /// then entered. No processor can predict which, so the code treats the two alike.
  [[gnu::always_inline]] Node enter(Node node) {
    Node* cell = homeOf(node);
    Node found = choose(*cell == kNoNode, node, *cell);
    while (!equal(found, node)) [[unlikely]] {
        ++cell;
        found = choose(*cell == kNoNode, node, *cell);
      }
    return *cell = found;
  }

  [[gnu::always_inline]] void erase(Node node) {
    Node* hole = cellOf(node);
    for (Node* cell = hole + 1; *cell != kNoNode; ++cell) [[unlikely]] {
        if (homeOf(*cell) > hole) continue;
        *hole = *cell;
        hole = cell;
      }
    *hole = kNoNode;
  }

  /// Moves an entered state to a place that has none.
  [[gnu::always_inline]] void move(Node from, Node to) {
    *cellOf(from) = to;
    for (std::size_t word = 0; word < words(); ++word) state(to)[word] = state(from)[word];
  }

  /// Bit i tells whether state i of a block holds the vertex.
  std::uint32_t blockHolding(Node first, Vertex vertex) {
    const Word* column = state(first) + wordOf(vertex);
    if constexpr (Words == 1) return simd::bitsAt(column, vertex);
    std::uint32_t bits = 0;
    for (Node node = kNodeBlock; node-- > 0;) {
      bits = 2 * bits + (column[node * words()] >> vertex % kWordBits & 1);
    }
    return bits;
  }

 private:
  [[gnu::always_inline]] Node* homeOf(Node node) {
    Word hash = 0;
    Word factor = 0x9e3779b97f4a7c15;
    for (std::size_t word = 0; word < words(); ++word, factor += 0xbf58476d1ce4e5b8) {
      hash += state(node)[word] * factor;
    }
    return &cells_[hash >> shift_];
  }

  [[gnu::always_inline]] Node* cellOf(Node node) {
    Node* cell = homeOf(node);
    while (*cell != node) [[unlikely]] {
        ++cell;
      }
    return cell;
  }

  [[gnu::always_inline]] bool equal(Node first, Node second) {
    for (std::size_t word = 0; word + 1 < words(); word += 2) {
      if (((state(first)[word] ^ state(second)[word]) |
           (state(first)[word + 1] ^ state(second)[word + 1])) != 0)
        return false;
    }
    return words() > 1 || *state(first) == *state(second);
  }

  std::size_t words_ = 0;
  Node capacity_ = 0;
  std::size_t shift_ = 0;
  std::vector<Word> states_;
  std::vector<Node> cells_;
};

}  // namespace mwis
