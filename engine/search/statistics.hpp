#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <optional>
#include <utility>

#include "technique.hpp"

namespace mwis {

/// The counts are the same on every machine for one thread; the seconds are not.
struct Statistics {
  /// Subproblems for which a diagram was compiled.
  std::uint64_t subproblems = 0;
  /// Diagram nodes and search tree nodes.
  std::uint64_t nodes = 0;
  double orderingSeconds = 0;
  double clusteringSeconds = 0;
  /// Indexed by Technique; empty for those that `auto` did not use.
  std::array<std::optional<double>, kTechniqueNames.size()> techniqueSeconds;
  /// True while a Booking lives.
  bool booking = false;
};

inline double secondsNow() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// Adds its own lifetime to a total.
class Stopwatch {
 public:
  explicit Stopwatch(double& total) : total_(total), start_(secondsNow()) {}
  Stopwatch(const Stopwatch&) = delete;
  Stopwatch& operator=(const Stopwatch&) = delete;
  ~Stopwatch() { total_ += secondsNow() - start_; }

 private:
  double& total_;
  double start_;
};

/// Books its own lifetime to a technique, unless it is part of another's.
class Booking {
 public:
  Booking(Statistics& statistics, Technique technique) : statistics_(statistics) {
    if (std::exchange(statistics.booking, true)) return;
    auto& seconds = statistics.techniqueSeconds[static_cast<std::size_t>(technique)];
    stopwatch_.emplace(seconds ? *seconds : seconds.emplace(0));
  }
  ~Booking() {
    if (stopwatch_) statistics_.booking = false;
  }

 private:
  Statistics& statistics_;
  std::optional<Stopwatch> stopwatch_;
};

}  // namespace mwis
