#include "diagram/node_cover.hpp"

#include <algorithm>
#include <limits>

#include "graph/clique_cover.hpp"

namespace mwis {

void NodeCover::start(const Subgraph& subgraph, Weight floor) {
  subgraph_ = &subgraph;
  floor_ = floor;
  const auto fill = [&](auto& weights) {
    weights.whole.resize(subgraph.size());
    weights.uncovered.resize(subgraph.size());
    for (Vertex vertex = 0; vertex < subgraph.size(); ++vertex) {
      weights.whole[vertex] = subgraph.weight(vertex);
    }
  };
  narrow_.whole.clear();
  if (subgraph.totalWeight() <= std::numeric_limits<std::int32_t>::max()) {
    fill(narrow_);
  } else {
    fill(wide_);
  }
}

bool NodeCover::admits(std::span<const Word> state, Weight value) {
  const Weight limit = floor_ - value;
  if (limit < 0) return true;
  if (limit >= subgraph_->totalWeight()) return false;
  if (narrow_.whole.empty()) return exceeds<kAnyWords>(state.data(), limit, wide_);
  const auto narrow = static_cast<std::int32_t>(limit);
  if (state.size() == 1) return exceeds<1>(state.data(), narrow, narrow_);
  return state.size() == 2 ? exceeds<2>(state.data(), narrow, narrow_)
                           : exceeds<kAnyWords>(state.data(), narrow, narrow_);
}

template <std::size_t Words, class Value>
bool NodeCover::exceeds(const Word* state, Value limit, Weights<Value>& weights) {
  constexpr std::size_t kRoom = Words == kAnyWords ? wordsFor(Subgraph::kLargestMatrix) : Words;
  const std::size_t words = Words == kAnyWords ? subgraph_->words() : Words;
  Vertex clique[kRoom * kWordBits];
  const CliquePayer<Bits<kRoom>, Value> payer{subgraph_->neighbours(0).data(),
                                              weights.uncovered.data(), clique};
  std::copy(weights.whole.begin(), weights.whole.end(), payer.unpaid);
  Bits<kRoom> left;
  std::copy_n(state, words, &left.word(0));

  std::size_t visits = 0;
  while (limit >= 0 && left.any()) {
    // Paying more than one over the limit would only overshoot.
    const auto [members, amount] = payer.pay(left, words, limit + 1, [](std::size_t, Word) {});
    limit -= amount;
    visits += members.size() + 1;
  }
  work_ += static_cast<Work>(10 + visits * (2 + words));
  return limit < 0;
}

}  // namespace mwis
