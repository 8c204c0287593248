#pragma once

#include <cstdint>

namespace mwis {

/// SplitMix64. The standard distributions differ between libraries, and a seed must give the
/// same graph and the same search natively and in WebAssembly.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15;
    mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
    return mixed ^ (mixed >> 31);
  }

  std::uint32_t below(std::uint32_t limit) { return ((next() >> 32) * limit) >> 32; }
  bool chance(double probability) { return (next() >> 11) * 0x1p-53 < probability; }

 private:
  std::uint64_t state_;
};

}  // namespace mwis
