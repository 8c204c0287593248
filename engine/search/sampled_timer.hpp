#pragma once

#include <array>
#include <cstddef>

#include "search/budget.hpp"

namespace mwis {

/// Estimates the time spent in calls that may be shorter than a reading of the clock. It times
/// a sample of them, and charges the others at the same rate for the work that they count.
class SampledTimer {
 public:
  template <class Call>
  void time(Budget& budget, Call call) {
    const Work before = budget.spent();
    const bool sampled = work_ >= nextSample_;
    if (sampled) beginSample();
    call();
    budget.spend(1);
    const Work work = budget.spent() - before;
    if (sampled) endSample(work);
    work_ += work;
  }

  /// The seconds of the calls since it was last asked, during which everything took `elapsed`
  /// seconds and `spent` work. A browser's clock is too coarse for the samples, and there the
  /// calls get the same share of the time as of the work.
  double collect(double elapsed, Work spent);

 private:
  void beginSample();
  void endSample(Work work);

  Work work_ = 0;
  Work collected_ = 0;
  Work nextSample_ = 0;
  /// Seconds per unit of work in the latest samples.
  std::array<double, 15> rates_{};
  std::size_t samples_ = 0;
  double start_ = 0;
};

}  // namespace mwis
