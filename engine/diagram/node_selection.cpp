#include "diagram/node_selection.hpp"

#include <algorithm>

namespace mwis {

using simd::Ints;

/// Vectors compare small values so fast that bisecting their range beats moving them about.
Cut<std::int32_t> findCut(const NarrowLabel* labels, Node size, Node count, std::int32_t* scratch) {
  const Node padded = (size + kNodeBlock - 1) / kNodeBlock * kNodeBlock;
  Ints lows = Ints{} + NarrowLabel::kLargest;
  Ints highs{};
  for (Node node = 0; node < padded; node += 4) {
    const Ints values = valuesOf(labels + node);
    std::memcpy(scratch + node, &values, sizeof values);
    const Ints unpadded = values & (values != NarrowLabel::kLargest);
    lows = values < lows ? values : lows;
    highs = unpadded > highs ? unpadded : highs;
  }
  std::int32_t low = std::min(std::min(lows[0], lows[1]), std::min(lows[2], lows[3]));
  std::int32_t high = std::max(std::max(highs[0], highs[1]), std::max(highs[2], highs[3]));

  Node atMostHigh = size;
  while (low < high && atMostHigh != count) {
    const std::int32_t middle = low + (high - low) / 2;
    Ints above{};
    for (const std::int32_t* block = scratch; block != scratch + padded; block += kNodeBlock) {
      const auto four = [&](int first) { return simd::load<Ints>(block + first) > middle; };
      above -= (four(0) + four(4)) + (four(8) + four(12));
    }
    above += __builtin_shufflevector(above, above, 2, 3, 0, 1);
    const Node atMost = padded - above[0] - above[1];
    const bool enough = atMost >= count;
    low = choose(enough, low, middle + 1);
    high = choose(enough, middle, high);
    atMostHigh = choose(enough, atMost, atMostHigh);
  }
  return {high, atMostHigh - count};
}

Cut<Weight> findCut(const WideLabel* labels, Node size, Node count, Weight* scratch) {
  for (Node node = 0; node < size; ++node) scratch[node] = labels[node].value();
  std::nth_element(scratch, scratch + count - 1, scratch + size);
  const Weight limit = scratch[count - 1];
  return {limit, static_cast<Node>(std::count(scratch + count, scratch + size, limit))};
}

}  // namespace mwis
