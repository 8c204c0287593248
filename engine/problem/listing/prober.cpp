#include "problem/listing/prober.hpp"

#include <algorithm>

namespace mwis {
namespace {

/// A bonus must exceed the loss by 1, and over a group those add up. Where the loss is under this
/// many units that matters, and all else is scaled up until they cannot amount to a unit.
constexpr Weight kCoarseLoss = 4;

Weight commonDivisor(const std::vector<Weight>& weights) {
  Weight divisor = 0;
  for (Weight weight : weights) {
    while (divisor != 1 && weight != 0) divisor = std::exchange(weight, divisor % weight);
  }
  return std::max<Weight>(divisor, 1);
}

}  // namespace

Prober::Prober(const Graph& graph, const Variation& set, Region& region,
               SearchMaker independentSets, Context& context)
    : graph_(graph),
      set_(set),
      region_(region),
      independentSets_(independentSets),
      context_(context),
      total_(graph.totalWeight()),
      unit_(commonDivisor(graph.weights())) {}

void Prober::start(Vertices& group, Weight mostLoss, Budget& budget) {
  mostLoss -= mostLoss % unit_;
  const auto size = static_cast<Weight>(group.size());
  Weight scale = mostLoss / unit_ < kCoarseLoss ? size : 1;
  // Under this test, the scaled weights and the bonuses together still sum to a Weight.
  const auto fits = [&] { return (kLargestWeight / scale - total_) / size > mostLoss; };
  if (!fits()) scale = 1;
  if (!fits()) group.resize(1);

  members_ = region_.componentsOf(group, budget);
  Weight held = 0;
  for (const Vertex member : members_) held += set_.holds(member) ? graph_.weight(member) : 0;
  taken_ = group.size() == 1 ? group[0] : kNoVertex;
  if (taken_ != kNoVertex) {
    std::erase_if(members_, [&](Vertex member) {
      return member == taken_ || graph_.adjacent(member, taken_);
    });
  }
  std::vector<Weight> weights;
  for (const Vertex member : members_) {
    const bool favoured = std::binary_search(group.begin(), group.end(), member);
    weights.push_back(scale * graph_.weight(member) + (favoured ? scale * mostLoss + 1 : 0));
  }
  const Weight least =
      taken_ == kNoVertex ? scale * held + 1 : held - graph_.weight(taken_) - mostLoss;
  trial_.emplace(region_.subgraph(members_, budget, std::move(weights)), least, independentSets_,
                 context_);
}

std::vector<Exchange> Prober::answer(Budget& budget) {
  auto found = trial_->answer();
  trial_.reset();
  if (!found) return {};
  for (Vertex& vertex : *found) vertex = members_[vertex];
  if (taken_ != kNoVertex) found->push_back(taken_);
  return region_.exchangesTo(*found, budget);
}

}  // namespace mwis
