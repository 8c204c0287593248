#pragma once

#include <cstdint>

#include "formats/builder/builder.hpp"

namespace mwis {

enum class RandomModel {
  /// Each pair is an edge with probability `density`.
  Gnp,
  /// density * n(n - 1)/2 edges drawn with repeats, so the real density is lower.
  Paper,
};

struct GenerateOptions {
  std::uint64_t vertices = 0;
  double density = 0;
  std::uint64_t seed = 1;
  RandomModel model = RandomModel::Gnp;
  WeightRule weights = WeightRule::Mod100;
};

/// A random graph on the labels 1 to n: the same one for a seed on every machine, in time linear
/// in its size. Throws InputError past the limits.
Instance generate(const GenerateOptions& options);

}  // namespace mwis
