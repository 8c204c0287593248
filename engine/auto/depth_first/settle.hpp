#pragma once

#include <algorithm>

#include "auto/depth_first/bit_graph.hpp"
#include "search/budget.hpp"

namespace mwis {

/// Whether branching will leave enough vertices with few neighbours for settle() to pay.
template <std::size_t Words, typename Value>
bool hasLooseEnds(const BitGraph<Words, Value>& graph) {
  const auto loose = std::count_if(graph.neighbours.begin(), graph.neighbours.end(),
                                   [](const Bits<Words>& row) { return row.count() <= 6; });
  return 4 * static_cast<std::size_t>(loose) > graph.neighbours.size();
}

/// A candidate whose few neighbours form a clique can stand in for any of them that is no heavier,
/// so those go. If that is all of them, it moves from `candidates` to the set returned.
template <std::size_t Words, typename Value>
Bits<Words> settle(const BitGraph<Words, Value>& graph, Bits<Words>& candidates, Budget& budget) {
  Bits<Words> settled;
  Work steps = 0;
  forEachVertex(Bits<Words>(candidates).words(), [&](Vertex vertex) {
    const Bits<Words> around = candidates & graph.neighbours[vertex];
    const Vertex degree = around.count();
    ++steps;
    if (degree > 2 || !contains(candidates.words(), vertex)) return;
    steps += 4;
    if (degree == 2 && !contains(graph.neighbours[around.first()].words(), around.last())) return;
    bool alone = true;
    forEachVertex(around.words(), [&](Vertex other) {
      const bool replaced = graph.weights[other] <= graph.weights[vertex];
      candidates.eraseIf(replaced, other);
      alone &= replaced;
    });
    if (!alone) return;
    candidates.erase(vertex);
    settled.insert(vertex);
  });
  budget.spend(steps * static_cast<Work>(2 + Words / 2));
  return settled;
}

}  // namespace mwis
