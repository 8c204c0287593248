#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "auto/depth_first/bit_graph.hpp"
#include "search/budget.hpp"

namespace mwis {

/// Pays `weight` towards each of its members. An independent set holds at most one of them, so
/// vertices that are paid for in full cannot outweigh the cliques that pay.
template <std::size_t Words, typename Value>
struct PayingClique {
  Bits<Words> members;
  Value weight;
};

/// A weight-splitting clique cover, built a whole clique at a time.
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
    // Local pointers, since the compiler must assume that a store could change a member.
    const Set* const neighbours = graph_.neighbours.data();
    const Value* const weights = graph_.weights.data();
    Value* const unpaid = unpaid_.data();
    Vertex* const members = members_.data();
    Clique* next = cliques_.data();

    candidates.forEach([&](Vertex vertex) { unpaid[vertex] = weights[vertex]; });
    Set uncovered = candidates;
    Work steps = 0;
    while (allowance > 0 && uncovered.any()) {
      Clique clique{{}, allowance};
      Set joinable = uncovered;
      Vertex size = 0;
      for (std::size_t index = 0; index < Words; ++index) {
        while (const std::uint64_t word = joinable.words[index]) {
          const Vertex vertex = 64 * index + std::countr_zero(word);
          clique.members.words[index] |= word & -word;
          clique.weight = std::min(clique.weight, unpaid[vertex]);
          members[size++] = vertex;
          for (std::size_t rest = index; rest < Words; ++rest) {
            joinable.words[rest] &= neighbours[vertex].words[rest];
          }
        }
      }
      for (const Vertex vertex : std::span(members, size)) {
        uncovered.eraseIf((unpaid[vertex] -= clique.weight) == 0, vertex);
      }
      allowance -= clique.weight;
      *next++ = clique;
      steps += size + 3;
    }
    count_ = next - cliques_.data();
    budget.spend(steps * static_cast<Work>(4 + Words / 3));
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
