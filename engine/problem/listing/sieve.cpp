#include "problem/listing/sieve.hpp"

#include <algorithm>

namespace mwis {
namespace {

/// So few candidates are sooner split on than sifted.
constexpr std::size_t kFew = 4;
/// A group is given up after this many false alarms, or one that takes in this part of it.
constexpr int kMostAlarms = 4;
constexpr std::size_t kAlarmingPart = 8;
/// The factor by which a group's success or failure changes the size of the next.
constexpr std::size_t kGrowth = 4;

}  // namespace

void Sieve::start(Vertices candidates) {
  candidates_ = std::move(candidates);
  debt_ = 0;
  startSifting();
}

void Sieve::startSifting() {
  for (const Vertex vertex : candidates_) cheapest_[vertex] = kLargestWeight;
  sifting_ = true;
  group_.clear();
  groupSize_ = candidates_.size();
  patience_ = 0;
}

Sieve::Question Sieve::next(const Region& region, Weight slack, Budget& budget) {
  budget.spend(10 * static_cast<Work>(candidates_.size()));
  std::erase_if(candidates_, [&](Vertex vertex) { return !region.contains(vertex); });
  if (candidates_.empty()) return {};
  const auto settled = [&](Vertex vertex) {
    return !region.contains(vertex) || cheapest_[vertex] <= slack;
  };
  Vertices open = sifting_ && candidates_.size() > kFew ? candidates_ : Vertices();
  std::erase_if(open, settled);
  sifting_ = !open.empty();
  if (!sifting_) return {{candidates_.front()}, true};
  if (debt_ > 0) return {{open.front()}};

  std::erase_if(group_, settled);
  if (group_.empty()) {
    alarms_ = 0;
    groupSize_ = std::clamp<std::size_t>(groupSize_, 1, open.size());
    for (std::uint64_t index = 0; index < groupSize_; ++index) {
      group_.push_back(open[index * open.size() / groupSize_]);
    }
  }
  return {group_};
}

void Sieve::noteSet(const Vertices& vertices, Weight loss) {
  for (const Vertex vertex : vertices) cheapest_[vertex] = std::min(cheapest_[vertex], loss);
}

void Sieve::noteAnswer(const Question& question, const Vertices& entered, Weight slack, Work work) {
  if (question.splits) {
    if (entered.empty()) patience_ -= work;
    if (patience_ < 0) startSifting();
    return;
  }
  patience_ += work;
  if (debt_ > 0) {
    debt_ -= work;
    return;
  }
  const std::size_t alarming = std::count_if(
      entered.begin(), entered.end(), [&](Vertex vertex) { return cheapest_[vertex] > slack; });
  if (alarming > 0 && (++alarms_ == kMostAlarms || kAlarmingPart * alarming > group_.size())) {
    group_.clear();
    groupSize_ /= kGrowth;
    debt_ = work;
    return;
  }
  std::erase_if(group_, [&](Vertex vertex) {
    return std::binary_search(entered.begin(), entered.end(), vertex);
  });
  if (entered.empty()) groupSize_ *= kGrowth;
}

}  // namespace mwis
