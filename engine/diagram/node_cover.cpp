#include "diagram/node_cover.hpp"

#include <algorithm>
#include <bit>
#include <limits>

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

/// Grows a clique greedily, and charges it the least uncovered weight among its vertices. The
/// heavier ones keep the rest of their weight for later cliques.
template <std::size_t Words, class Value>
bool NodeCover::exceeds(const Word* state, Value limit, Weights<Value>& weights) {
  constexpr std::size_t kRoom = Words == kAnyWords ? wordsFor(Subgraph::kLargestMatrix) : Words;
  const std::size_t words = Words == kAnyWords ? subgraph_->words() : Words;
  const Word* rows = subgraph_->neighbours(0).data();
  Value* uncovered = weights.uncovered.data();
  std::copy(weights.whole.begin(), weights.whole.end(), uncovered);
  Word left[kRoom];
  std::copy_n(state, words, left);

  std::size_t visits = 0;
  for (std::size_t first = 0; first < words && limit >= 0;) {
    if (left[first] == 0) {
      ++first;
      continue;
    }
    Vertex clique[kRoom * kWordBits];
    Vertex size = 0;
    Value least = limit + 1;  // More would only overshoot.
    Word joinable[kRoom];
    std::copy_n(left, words, joinable);
    for (std::size_t word = first; word < words; ++word) {
      while (joinable[word] != 0) {
        const Vertex vertex = clique[size++] = word * kWordBits + std::countr_zero(joinable[word]);
        least = std::min(least, uncovered[vertex]);
        for (std::size_t rest = word; rest < words; ++rest) {
          joinable[rest] &= rows[vertex * words + rest];
        }
      }
    }
    for (const Vertex vertex : std::span(clique, size)) {
      uncovered[vertex] -= least;
      left[Words == 1 ? 0 : wordOf(vertex)] ^= Word{uncovered[vertex] == 0} << vertex % kWordBits;
    }
    limit -= least;
    visits += size + 1;
  }
  work_ += static_cast<Work>(10 + visits * (2 + words));
  return limit < 0;
}

}  // namespace mwis
