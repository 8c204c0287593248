#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

#include "graph/weight.hpp"

namespace mwis {

/// Totals up to this leave room in 64 bits for the sums and differences that searches form.
inline constexpr Weight kNarrowTotal = Weight{1} << 61;

/// Positive weights in 64 bits: exact where their total allows, otherwise scaled down. For
/// heuristics, never for proofs.
inline std::vector<std::int64_t> roughWeights(const std::vector<Weight>& weights) {
  const Weight total = std::accumulate(weights.begin(), weights.end(), Weight{0});
  if (total <= kNarrowTotal) return {weights.begin(), weights.end()};
  int shift = 0;
  while (total >> shift > kNarrowTotal) ++shift;
  std::vector<std::int64_t> rough;
  rough.reserve(weights.size());
  for (const Weight weight : weights)
    rough.push_back(static_cast<std::int64_t>(weight >> shift) + 1);
  return rough;
}

}  // namespace mwis
