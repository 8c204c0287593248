#include "problem/listing/sieve.hpp"

#include <algorithm>

namespace mwis {
namespace {

/// Large bonuses raise false alarms and defeat reductions. Those of the first group add up to at
/// most this share of the candidates' weight.
constexpr double kBonusShare = 0.03;
/// A false alarm is a set that wins only because it collects many bonuses. A group is given up
/// after this many, or after one that takes in more than this part of it.
constexpr int kMostAlarms = 4;
constexpr std::size_t kSwampedPart = 4;
/// The factors by which a group's success and its failure change the size of the next.
constexpr std::size_t kGrowth = 2;
constexpr std::size_t kShrinkage = 4;
/// A group costs about this many solves of the region. A single vertex costs one solve of the
/// share that it leaves, taken to be that share to this power; so dense graphs see no groups.
constexpr double kSolvesPerGroup = 2;
constexpr int kCostPower = 60;

}  // namespace

void Sieve::start(Vertices candidates, Weight mostLoss) {
  candidates_ = std::move(candidates);
  firstSize_ = kBonusShare * static_cast<double>(graph_.weightOf(candidates_)) /
               (static_cast<double>(mostLoss) + kBonusShare);
  startSifting();
}

void Sieve::startSifting() {
  for (const Vertex vertex : candidates_) cheapest_[vertex] = kLargestWeight;
  sifting_ = true;
  group_.clear();
  groupSize_ = static_cast<std::size_t>(std::min<double>(firstSize_, candidates_.size()));
  patience_ = 0;
}

bool Sieve::groupPays(const Region& region, Vertex single) const {
  const double left = 1 - region.shareAround(single);
  double cost = 1;
  for (int power = 0; power < kCostPower; ++power) cost *= left;
  return cost * static_cast<double>(groupSize_) >= kSolvesPerGroup;
}

Sieve::Query Sieve::next(const Region& region, Weight slack, Budget& budget) {
  budget.spend(10 * static_cast<Work>(candidates_.size()));
  std::erase_if(candidates_, [&](Vertex vertex) { return !region.contains(vertex); });
  if (candidates_.empty()) return {};
  const auto settled = [&](Vertex vertex) {
    return !region.contains(vertex) || cheapest_[vertex] <= slack;
  };
  Vertices open = sifting_ ? candidates_ : Vertices();
  std::erase_if(open, settled);
  sifting_ = !open.empty();
  if (!sifting_) return {{candidates_.front()}, true};

  std::erase_if(group_, settled);
  if (group_.empty()) {
    alarms_ = 0;
    groupSize_ = std::min(groupSize_, open.size());
    if (!groupPays(region, open.front())) return {{open.front()}};
    for (std::uint64_t index = 0; index < groupSize_; ++index) {
      group_.push_back(open[index * open.size() / groupSize_]);
    }
    std::sort(group_.begin(), group_.end());
  }
  return {group_};
}

void Sieve::noteSet(const Vertices& vertices, Weight loss) {
  for (const Vertex vertex : vertices) cheapest_[vertex] = std::min(cheapest_[vertex], loss);
}

void Sieve::noteAnswer(const Query& query, const Vertices& entered, Weight slack, Work work) {
  if (query.splits) {
    if (entered.empty()) patience_ -= work;
    if (patience_ < 0) startSifting();
    return;
  }
  patience_ += work;
  if (group_.empty()) {
    groupSize_ += entered.empty();
    return;
  }
  const std::size_t alarming = std::count_if(
      entered.begin(), entered.end(), [&](Vertex vertex) { return cheapest_[vertex] > slack; });
  const bool swamped = kSwampedPart * alarming > group_.size();
  if (swamped || (alarming > 0 && ++alarms_ == kMostAlarms)) {
    group_.clear();
    groupSize_ /= kShrinkage;
    return;
  }
  std::erase_if(group_, [&](Vertex vertex) {
    return std::binary_search(entered.begin(), entered.end(), vertex);
  });
  if (entered.empty()) groupSize_ *= kGrowth;
}

}  // namespace mwis
