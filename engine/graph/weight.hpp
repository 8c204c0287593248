#pragma once

namespace mwis {

/// An exact weight. Decimals are scaled to integers when a graph is built, and the magnitudes of
/// a graph's weights must sum to a Weight. Hot loops narrow it where the total allows.
using Weight = __int128;

inline constexpr Weight kLargestWeight = ~(Weight{1} << 127);

}  // namespace mwis
