#pragma once

#include <cstdint>
#include <variant>

#include "formats/builder/builder.hpp"
#include "options.hpp"

namespace mwis {

enum class RandomModel {
  /// Each pair is an edge with probability `density`.
  Gnp,
  /// density * n(n - 1)/2 edges drawn with repeats, so the real density is lower.
  Paper,
  /// Points in a square, joined within the distance that gives the density on average.
  Geometric,
  /// A square lattice, filled row by row. It has no use for the density.
  Grid,
  /// Every vertex has the possible degree that comes closest to the density.
  Regular,
  /// Barabási and Albert's: each new vertex joins others with a chance that follows their degree.
  ScaleFree,
};
template <>
inline constexpr std::array kChoiceNames<RandomModel>{"gnp",  "paper",   "geometric",
                                                      "grid", "regular", "scale-free"};

enum class WeightSpread {
  /// From 90 to 110.
  Narrow,
  /// From 1 to 9,999, with each number of digits equally likely.
  Wide,
};

struct GenerateOptions {
  std::uint64_t vertices = 0;
  double density = 0;
  std::uint64_t seed = 1;
  RandomModel model = RandomModel::Gnp;
  std::variant<WeightRule, WeightSpread> weights = WeightRule::Mod100;
};

/// A random graph on the labels 1 to n: the same one for a seed on every machine, in time about
/// linear in its size. Its edges do not depend on its weights. Throws InputError past the limits.
Instance generate(const GenerateOptions& options);

}  // namespace mwis
