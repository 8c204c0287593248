#pragma once

#include "graph/graph.hpp"
#include "graph/marks.hpp"
#include "search/budget.hpp"

namespace mwis {

/// Narrows the candidates for a clique to the neighbours of its new member. Returns the work.
inline Work keepNeighbours(Vertices& candidates, const Graph& graph, Vertex member,
                           Marks& scratch) {
  constexpr Work kLookUp = 40;
  const auto count = static_cast<Work>(candidates.size());
  if (graph.degree(member) >= kLookUp * count) {
    std::erase_if(candidates, [&](Vertex other) { return !graph.adjacent(member, other); });
    return 20 + kLookUp * count;
  }
  scratch.assign(graph.neighbours(member));
  std::size_t kept = 0;
  for (const Vertex other : candidates) {
    candidates[kept] = other;
    kept += scratch.has(other);
  }
  candidates.resize(kept);
  return 20 + 2 * count + graph.degree(member);
}

}  // namespace mwis
