#include "diagram/layer/node_selection.hpp"

#include <algorithm>
#include <utility>

#include "diagram/layer/simd.hpp"

namespace mwis {
namespace {

using simd::Ints;

constexpr int kInterpolations = 8;

/// All bits set in those of the four lanes from `first` on that are nodes.
Ints within(std::size_t first, Node size) {
  return Ints{0, 1, 2, 3} < static_cast<std::int32_t>(size - first);
}

/// Copies the values side by side, pads them to a whole block, and returns their range.
std::pair<std::int32_t, std::int32_t> copyValues(const NarrowLabel* labels, Node size,
                                                 std::int32_t* scratch) {
  Ints lows = Ints{} + labels[size - 1].value();
  Ints highs = lows;
  const auto copyFour = [&](Node first) {
    const Ints values = simd::loadHalves(labels + first, 1);
    simd::store(scratch + first, values);
    return values;
  };
  Node copied = 0;
  for (; copied + 4 <= size; copied += 4) {
    const Ints values = copyFour(copied);
    lows = values < lows ? values : lows;
    highs = values > highs ? values : highs;
  }
  const Ints padding = Ints{} + NarrowLabel::kLargest;
  const Ints real = within(copied, size);
  const Ints last = copyFour(copied);
  lows = (real & (last < lows)) ? last : lows;
  highs = (real & (last > highs)) ? last : highs;
  simd::store(scratch + copied, real ? last : padding);
  for (Node offset = 4; offset < kNodeBlock; offset += 4) {
    simd::store(scratch + copied + offset, padding);
  }
  return {std::min(std::min(lows[0], lows[1]), std::min(lows[2], lows[3])),
          std::max(std::max(highs[0], highs[1]), std::max(highs[2], highs[3]))};
}

Node countAtMost(const std::int32_t* values, Node padded, std::int32_t limit) {
  Ints above{};
  for (const std::int32_t* block = values; block != values + padded; block += kNodeBlock) {
    const auto four = [&](int first) { return simd::load<Ints>(block + first) > limit; };
    above -= (four(0) + four(4)) + (four(8) + four(12));
  }
  above += __builtin_shufflevector(above, above, 2, 3, 0, 1);
  return padded - above[0] - above[1];
}

}  // namespace

/// Vectors compare small values so fast that searching their range beats moving them about.
Cut<std::int32_t> findCut(const NarrowLabel* labels, Node size, Node count, std::int32_t* scratch) {
  auto [low, high] = copyValues(labels, size, scratch);
  const Node padded = (size + kNodeBlock - 1) / kNodeBlock * kNodeBlock;
  Node belowLow = 0;
  Node atMostHigh = size;
  for (int round = 0; low < high && atMostHigh != count; ++round) {
    // Interpolating is quicker on the usual spread of values, and halving is safe on any.
    const double share =
        round < kInterpolations ? (count - belowLow + 0.5) / (atMostHigh - belowLow + 1) : 0.5;
    const std::int32_t middle = low + static_cast<std::int32_t>(share * (high - low));
    const Node atMost = countAtMost(scratch, padded, middle);
    const bool enough = atMost >= count;
    low = choose(enough, low, middle + 1);
    belowLow = choose(enough, belowLow, atMost);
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

Node* listAtMost(const NarrowLabel* labels, Node size, std::int32_t limit, Node* list) {
  return simd::listNegative(size, list, [&](std::size_t first) {
    return (simd::loadHalves(labels + first, 1) - (limit + 1)) & within(first, size);
  });
}

Node* listAtMost(const WideLabel* labels, Node size, Weight limit, Node* list) {
  for (Node node = 0; node < size; ++node) {
    *list = node;
    list += labels[node].value() <= limit;
  }
  return list;
}

}  // namespace mwis
