#pragma once

#include <cstdint>
#include <vector>

#include "formats/builder/decimal.hpp"
#include "formats/builder/instance.hpp"

namespace mwis {

/// The weights that a file gives, kept exact until their common scale is known.
class WeightTable {
 public:
  bool empty() const { return digits_.empty(); }
  void set(Vertex vertex, Decimal weight);
  void move(const Vertices& places);

  /// Integer weights, with 1 for vertices that have none. Sets the instance's scale and adds to
  /// its warnings. Throws InputError if their magnitudes do not sum to a Weight.
  std::vector<Weight> finish(Vertex size, Instance& instance);

 private:
  static constexpr std::int16_t kUnset = INT16_MAX;

  void resize(std::size_t size);
  bool fits(int scale) const;
  [[noreturn]] void refuseAsTooWide(int scale) const;

  std::vector<Weight> digits_;
  std::vector<std::int16_t> exponents_;
  std::uint64_t overwritten_ = 0;
};

/// (i mod modulus) + 1. Where all labels are integers, i is the id, plus 1 if one of them is 0;
/// otherwise it is the position from 1.
std::vector<Weight> modularWeights(const Labels& labels, unsigned modulus);

}  // namespace mwis
