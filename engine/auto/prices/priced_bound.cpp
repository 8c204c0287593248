#include "auto/prices/priced_bound.hpp"

#include <algorithm>
#include <cmath>

namespace mwis {

PricedBound::PricedBound(const Graph& graph)
    : graph_(graph), most_(graph.totalWeight()), shift_(56), surplus_(graph.size()) {
  for (Weight rest = most_; rest > 0; rest >>= 1) --shift_;
  scale_ = std::ldexp(1, shift_);
}

Weight PricedBound::unscaled(std::int64_t scaled) const {
  if (shift_ >= 0) return std::min<Weight>(scaled >> shift_, most_);
  return scaled > most_ >> -shift_ ? most_ : Weight{std::max<std::int64_t>(scaled, 0)} << -shift_;
}

void PricedBound::update(const PackingProgram& program, Stages& stages) {
  stages.once([&] {
    total_ = 0;
    for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
      const Weight weight = graph_.weight(vertex);
      surplus_[vertex] =
          static_cast<std::int64_t>(shift_ >= 0 ? weight << shift_ : (weight >> -shift_) + 1);
    }
    return 3 * graph_.size();
  });
  stages.each(program.limits().size(), [&](std::size_t index) -> Work {
    const auto& limit = program.limits()[index];
    // Prices that would overflow are of no use, and count as 0.
    const double proposed = limit.price * scale_;
    const bool usable =
        proposed > 0 && static_cast<double>(total_) + proposed * limit.most < 0x1p60;
    if (!usable) return 3;
    const auto price = static_cast<std::int64_t>(proposed);
    total_ += price * limit.most;
    for (const Vertex member : program.membersOf(limit)) surplus_[member] -= price;
    return 10 + 2 * Work{limit.size};
  });
  stages.once([&] {
    for (const std::int64_t surplus : surplus_) total_ += std::max<std::int64_t>(surplus, 0);
    return graph_.size();
  });
}

}  // namespace mwis
