#include "formats/builder/weight_table.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "formats/builder/input_error.hpp"
#include "formats/builder/text.hpp"

namespace mwis {

void WeightTable::resize(std::size_t size) {
  digits_.resize(size, 1);
  exponents_.resize(size, kUnset);
}

void WeightTable::set(Vertex vertex, Decimal weight) {
  if (vertex >= digits_.size()) resize(vertex + 1);
  overwritten_ += exponents_[vertex] != kUnset &&
                  (digits_[vertex] != weight.digits || exponents_[vertex] != weight.exponent);
  digits_[vertex] = weight.digits;
  exponents_[vertex] = static_cast<std::int16_t>(weight.exponent);
}

void WeightTable::move(const Vertices& places) {
  if (empty()) return;
  const auto digits = std::exchange(digits_, {});
  const auto exponents = std::exchange(exponents_, {});
  resize(places.size());
  for (Vertex vertex = 0; vertex < digits.size(); ++vertex) {
    if (exponents[vertex] == kUnset) continue;
    digits_[places[vertex]] = digits[vertex];
    exponents_[places[vertex]] = exponents[vertex];
  }
}

std::vector<Weight> WeightTable::finish(Vertex size, Instance& instance) {
  resize(size);
  int scale = 0;
  Vertex unset = 0;
  for (std::int16_t& exponent : exponents_) {
    if (exponent == kUnset) {
      exponent = 0;
      ++unset;
    }
    scale = std::max(scale, -exponent);
  }
  if (!fits(scale)) refuseAsTooWide(scale);
  for (Vertex vertex = 0; vertex < size; ++vertex) {
    digits_[vertex] = scaled({digits_[vertex], exponents_[vertex]}, scale).value_or(0);
  }

  instance.scale = scale;
  instance.warnings.add(unset, "vertex has", "vertices have", " no weight and got weight 1");
  instance.warnings.add(overwritten_, "weight was", "weights were",
                        " replaced by a later one for the same vertex");
  return std::move(digits_);
}

/// Whether the weights, rounded away from zero to this many decimals, sum to a Weight.
bool WeightTable::fits(int scale) const {
  Weight room = kLargestWeight;
  for (std::size_t vertex = 0; vertex < digits_.size(); ++vertex) {
    Decimal size{std::max(digits_[vertex], -digits_[vertex]), exponents_[vertex]};
    for (; size.exponent < -scale && size.digits > 1; ++size.exponent) {
      size.digits = (size.digits - 1) / 10 + 1;
    }
    const auto magnitude = scaled(size, scale);
    if (!magnitude || *magnitude > room) return false;
    room -= *magnitude;
  }
  return true;
}

void WeightTable::refuseAsTooWide(int scale) const {
  if (!fits(0)) {
    refuse(
        "the sum of the weights is past the limit of 128 bits, even if --round 0 drops their "
        "decimals; divide them by a common factor");
  }
  int fitting = 0;
  for (int step = 1 << 13; step > 0; step /= 2) {
    if (fitting + step < scale && fits(fitting + step)) fitting += step;
  }
  refuse(
      "with {} the exact sum of the weights is past the limit of 128 bits; --round {} makes it fit",
      counted(scale, "decimal", "decimals"), std::to_string(fitting));
}

std::vector<Weight> modularWeights(const Labels& labels, unsigned modulus) {
  const auto& [ids, names] = labels;
  const bool integers = std::all_of(names.begin(), names.end(), allDigits);
  const bool fromZero = integers && (std::count(ids.begin(), ids.end(), 0) > 0 ||
                                     std::any_of(names.begin(), names.end(), isZero));

  std::vector<Weight> weights(ids.size() + names.size());
  for (Vertex vertex = 0; vertex < weights.size(); ++vertex) {
    unsigned id = names.empty() ? ids[vertex] % modulus : 0;
    if (!integers) {
      id = vertex + 1;
    } else if (!names.empty()) {
      for (const char digit : names[vertex]) id = (id * 10 + (digit - '0')) % modulus;
    }
    weights[vertex] = (id + fromZero) % modulus + 1;
  }
  return weights;
}

}  // namespace mwis
