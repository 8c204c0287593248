#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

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

/// Finds the `count` worst of `size` nodes.
template <class Value>
Cut<Value> findCut(const Value* values, Node size, Node count, std::vector<Value>& scratch) {
  scratch.assign(values, values + size);
  std::nth_element(scratch.begin(), scratch.begin() + count - 1, scratch.end());
  const Value limit = scratch[count - 1];
  return {limit, static_cast<Node>(std::count(scratch.begin() + count, scratch.end(), limit))};
}

/// Bit i tells whether node i of a block has a value of at most `limit`.
template <class Value>
std::uint32_t blockAtMost(const Value* values, Value limit) {
  std::uint32_t bits = 0;
  for (Node node = 0; node < kNodeBlock; ++node)
    bits |= std::uint32_t{values[node] <= limit} << node;
  return bits;
}

inline std::uint32_t blockAtMost(const std::int16_t* values, std::int16_t limit) {
  return simd::signs(simd::load<simd::Shorts>(values) <= limit,
                     simd::load<simd::Shorts>(values + 8) <= limit);
}

/// Small values are compared so fast that bisecting their range beats moving them about. The
/// last block must be padded with the largest value.
inline Cut<std::int16_t> findCut(const std::int16_t* values, Node size, Node count,
                                 std::vector<std::int16_t>& /*scratch*/) {
  int low = INT16_MAX;
  int high = 0;
  for (Node node = 0; node < size; ++node) {
    low = std::min<std::int16_t>(low, values[node]);
    high = std::max<std::int16_t>(high, values[node]);
  }
  Node atMostHigh = size;
  while (low < high) {
    const auto middle = static_cast<std::int16_t>((low + high) / 2);
    Node atMost = 0;
    for (Node node = 0; node < size; node += kNodeBlock) {
      atMost += std::popcount(blockAtMost(values + node, middle));
    }
    if (atMost == count) return {middle, 0};
    const bool enough = atMost > count;
    low = enough ? low : middle + 1;
    high = enough ? middle : high;
    atMostHigh = enough ? atMost : atMostHigh;
  }
  return {static_cast<std::int16_t>(high), atMostHigh - count};
}

}  // namespace mwis
