#pragma once

#include <algorithm>
#include <cstdint>

#include "diagram/layer/layer.hpp"

namespace mwis {

/// The width of a restricted diagram under cover pruning. The cover bound is only as good as the
/// incumbent, so a large subproblem repays a wider look for one, up to a size where the bound
/// itself makes each layer slow.
inline Node adaptiveWidth(Node width, Vertex size) {
  constexpr Vertex kWideningFrom = 25;
  constexpr Vertex kWidestAt = 100;
  constexpr Vertex kLargestWidened = 512;
  if (size > kLargestWidened) return width;
  const std::uint64_t widened =
      std::uint64_t{width} * std::clamp(size, kWideningFrom, kWidestAt) / kWideningFrom;
  return static_cast<Node>(std::min<std::uint64_t>(widened, kNoNode));
}

}  // namespace mwis
