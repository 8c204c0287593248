#pragma once

#include <cstdint>
#include <vector>

#include "diagram/label.hpp"
#include "diagram/layer.hpp"
#include "diagram/simd.hpp"

namespace mwis {

/// Where a layer would be cut if it were sorted by value. No layer is ever sorted.
template <class Value>
struct Cut {
  /// The worst nodes are those with at most this value…
  Value limit;
  /// …less this many that have exactly this value.
  Node spared;
};

/// Finds the `count` worst of `size` nodes. Labels past them must be padded with the largest
/// value to the end of a block, and the scratch must have room for as many.
Cut<std::int32_t> findCut(const NarrowLabel* labels, Node size, Node count, std::int32_t* scratch);
Cut<Weight> findCut(const WideLabel* labels, Node size, Node count, Weight* scratch);

/// The values of four labels. It reads half a label past them.
inline simd::Ints valuesOf(const NarrowLabel* labels) {
  return simd::loadAlternate(reinterpret_cast<const char*>(labels) + sizeof(PathId));
}

/// Bit i tells whether label i of a block has a value of at most `limit`.
inline std::uint32_t blockAtMost(const NarrowLabel* labels, std::int32_t limit) {
  const auto four = [&](int first) { return valuesOf(labels + first) - (limit + 1); };
  return simd::signs(four(0), four(4), four(8), four(12));
}

inline std::uint32_t blockAtMost(const WideLabel* labels, Weight limit) {
  std::uint32_t bits = 0;
  for (Node node = kNodeBlock; node-- > 0;) bits = 2 * bits + (labels[node].value() <= limit);
  return bits;
}

}  // namespace mwis
