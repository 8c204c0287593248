#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "diagram/layer/layer.hpp"
#include "diagram/layer/simd.hpp"

namespace mwis {

/// A flat array of states, and a hash table that finds them. The table lives on from layer to
/// layer, so that the nodes which a vertex leaves alone cost nothing.
template <std::size_t Words>
class StateTable {
 public:
  std::size_t words() const { return Words == kAnyWords ? words_ : Words; }
  Word* state(std::size_t node) { return states_.data() + node * words(); }

  /// All states must be empty, and none entered.
  void setWords(std::size_t words) {
    words_ = words;
    states_.resize(std::max(states_.size(), cellOf_.size() * words));
  }

  /// Makes room for more states, which start empty. The first `size` are, and remain, entered.
  void grow(Node capacity, Node size) {
    cellOf_.resize(capacity);
    setWords(words_);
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
    cellOf_[node] = cell;
    return *cell = found;
  }

  [[gnu::always_inline]] void erase(Node node) {
    Node* hole = cellOf_[node];
    for (Node* cell = hole + 1; *cell != kNoNode; ++cell) [[unlikely]] {
        if (homeOf(*cell) > hole) continue;
        *hole = *cell;
        cellOf_[*cell] = hole;
        hole = cell;
      }
    *hole = kNoNode;
  }

  /// Moves the last state, which is left empty, to a gap: a place that is not entered. They may
  /// be the same.
  [[gnu::always_inline]] void fillGap(Node gap, Node last) {
    cellOf_[gap] = &spareCell_;
    Node* cell = cellOf_[gap] = cellOf_[last];
    *cell = gap;
    for (std::size_t word = 0; word < words(); ++word) {
      state(gap)[word] = state(last)[word];
      state(last)[word] = 0;
    }
  }

  void clear(Node node) { std::fill_n(state(node), words(), 0); }

  /// Lists those of the first `size` nodes that hold the vertex. Later states must be empty.
  [[gnu::always_inline]] Node* listHolders(Vertex vertex, Node size, Node* list) {
    const Word* column = state(0) + wordOf(vertex);
    if constexpr (Words == 1) {
      return simd::listNegative(size, list, [&](std::size_t node) {
        return simd::Ints(simd::Unsigneds(simd::loadHalves(column + node, vertex / 32))
                          << (31 - vertex % 32));
      });
    }
    for (Node node = 0; node < size; ++node, column += words()) {
      *list = node;
      list += (*column & bitOf(vertex)) != 0;
    }
    return list;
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

  [[gnu::always_inline]] bool equal(Node first, Node second) {
    Word difference = 0;
    for (std::size_t word = 0; word < words(); ++word) {
      difference |= state(first)[word] ^ state(second)[word];
    }
    return difference == 0;
  }

  std::size_t words_ = 0;
  std::size_t shift_ = 0;
  std::vector<Word> states_;
  std::vector<Node> cells_;
  std::vector<Node*> cellOf_;
  Node spareCell_ = kNoNode;
};

}  // namespace mwis
