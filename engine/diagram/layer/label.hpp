#pragma once

#include <cstdint>
#include <limits>

#include "diagram/layer/history.hpp"

namespace mwis {

/// A node's value and the path that gives it, in one word, so that the better of two labels is
/// simply their maximum. Of equal values, the newer path wins.
class NarrowLabel {
 public:
  using Value = std::int32_t;
  static constexpr Value kLargest = std::numeric_limits<Value>::max();

  NarrowLabel() = default;
  NarrowLabel(Value value, PathId path) : bits_(std::int64_t{value} << 32 | path) {}

  Value value() const { return static_cast<Value>(bits_ >> 32); }
  PathId path() const { return static_cast<PathId>(bits_); }
  void keepBetter(NarrowLabel other) { bits_ = bits_ < other.bits_ ? other.bits_ : bits_; }

 private:
  std::int64_t bits_ = 0;
};

/// The same for any weight.
class WideLabel {
 public:
  using Value = Weight;

  WideLabel() = default;
  WideLabel(Value value, PathId path) : value_(value), path_(path) {}

  Value value() const { return value_; }
  PathId path() const { return path_; }
  void keepBetter(const WideLabel& other) {
    if (value_ < other.value_ || (value_ == other.value_ && path_ < other.path_)) *this = other;
  }

 private:
  Value value_ = 0;
  PathId path_ = 0;
};

}  // namespace mwis
