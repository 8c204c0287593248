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
  rates_[samples_++ % rates_.size()] =
      std::max(0.0, secondsNow() - start_) / static_cast<double>(work);
  nextSample_ = work_ + kWorkBetweenSamples;
}

double SampledTimer::collect(double elapsed, Work spent) {
  const auto work = static_cast<double>(work_ - std::exchange(collected_, work_));
  if (work == 0) return 0;
  if (clockIsCoarse()) return elapsed * work / static_cast<double>(spent);

  // The median, because one interrupted sample would stand for thousands of calls.
  auto rates = rates_;
  const std::size_t count = std::min(samples_, rates.size());
  const auto median = rates.begin() + (count - 1) / 2;
  std::nth_element(rates.begin(), median, rates.begin() + count);
  return std::min(elapsed, work * *median);
}

}  // namespace mwis
