#include "search/sampled_timer.hpp"

#include <algorithm>
#include <utility>

#include "search/statistics.hpp"

namespace mwis {
namespace {

constexpr Work kWorkBetweenSamples = 8'000;

bool clockIsCoarse() {
  static const bool coarse = [] {
    constexpr int kReadings = 16;
    int unchanged = 0;
    for (int reading = 0; reading < kReadings; ++reading) {
      const double first = secondsNow();
      unchanged += secondsNow() == first;
    }
    return 2 * unchanged > kReadings;
  }();
  return coarse;
}

}  // namespace

void SampledTimer::beginSample() {
  // Starting one reading late takes the cost of the last reading out of the sample.
  const double first = secondsNow();
  const double second = secondsNow();
  start_ = second + (second - first);
}

void SampledTimer::endSample(Work work) {
  sampledSeconds_ += std::max(0.0, secondsNow() - start_);
  sampledWork_ += work;
  nextSample_ = work_ + kWorkBetweenSamples;
}

double SampledTimer::collect(double elapsed, Work spent) {
  const auto work = static_cast<double>(work_ - std::exchange(collected_, work_));
  if (work == 0) return 0;
  const double rate = clockIsCoarse() ? elapsed / static_cast<double>(spent)
                                      : sampledSeconds_ / static_cast<double>(sampledWork_);
  return std::min(elapsed, work * rate);
}

}  // namespace mwis
