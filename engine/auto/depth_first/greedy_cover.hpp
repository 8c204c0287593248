#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "auto/depth_first/bit_graph.hpp"
#include "graph/clique_cover.hpp"
#include "search/budget.hpp"

namespace mwis {

/// Pays `weight` towards each of its members.
template <std::size_t Words, typename Value>
struct PayingClique {
  Bits<Words> members;
  Value weight;
};

/// A clique cover that keeps its cliques, for unit propagation.
template <std::size_t Words, typename Value>
class GreedyCover {
 public:
  using Set = Bits<Words>;
  using Clique = PayingClique<Words, Value>;

  explicit GreedyCover(const BitGraph<Words, Value>& graph)
      : graph_(graph),
        unpaid_(graph.weights.size()),
        members_(graph.weights.size()),
        cliques_(graph.weights.size()) {}

  /// Spends at most `allowance` on cliques, and returns the candidates not paid for in full.
  /// Every independent set heavier than the allowance holds one of those.
  Set cover(const Set& candidates, Value allowance, Budget& budget) {
    const Value* const weights = graph_.weights.data();
    const CliquePayer<Set, Value> payer{reinterpret_cast<const Word*>(graph_.neighbours.data()),
                                        unpaid_.data(), members_.data()};
    Clique* next = cliques_.data();

    forEachVertex(candidates.words(),
                  [&](Vertex vertex) { payer.unpaid[vertex] = weights[vertex]; });
    Set uncovered = candidates;
    Work steps = 0;
    while (allowance > 0 && uncovered.any()) {
      Set clique;
      const auto join = [&](std::size_t index, Word bit) { clique.word(index) |= bit; };
      const auto [members, amount] = payer.pay(uncovered, Words, allowance, join);
      allowance -= amount;
      *next++ = {clique, amount};
      steps += members.size() + 3;
    }
    count_ = next - cliques_.data();
    budget.spend(steps * static_cast<Work>(6 + Words / 2));
    return uncovered;
  }

  /// The weight of a whole cover, or `most` if that is less.
  Value bound(const Set& candidates, Value most, Budget& budget) {
    cover(candidates, most, budget);
    Value sum = 0;
    for (const Clique& clique : cliques()) sum += clique.weight;
    return sum;
  }

  /// Those of the latest cover.
  std::span<Clique> cliques() { return {cliques_.data(), count_}; }

 private:
  const BitGraph<Words, Value>& graph_;
  std::vector<Value> unpaid_;
  Vertices members_;
  std::vector<Clique> cliques_;
  std::size_t count_ = 0;
};

}  // namespace mwis
