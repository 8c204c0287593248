#include "auto/reduce/rules.hpp"

namespace mwis {

// Let S be vertices that every optimum holds, and u a neighbour of S that weighs at least as much
// as its own neighbours in S. Swapping u in must lose, so every optimum holds more than the
// difference among u's neighbours beyond S's. If they cannot supply it, some optimum lacks the
// vertex; any that they cannot supply it without joins S.
bool removeUnconfined(Site& site) {
  constexpr Vertex kLargestDegree = 32;
  constexpr std::size_t kMostHeld = 8;
  if (site.degree() > kLargestDegree) return false;
  ShrinkingGraph& graph = site.graph;
  Marks& near = site.marks();
  Vertices& held = site.list;
  Vertices& border = site.otherList;
  held.clear();
  border.clear();
  const auto hold = [&](Vertex vertex) {
    held.push_back(vertex);
    near.insert(vertex);
    for (const Vertex neighbour : graph.neighbours(vertex)) {
      if (near.admit(neighbour)) border.push_back(neighbour);
    }
  };

  hold(site.vertex);
  for (std::size_t index = 0; index < border.size() && held.size() < kMostHeld; ++index) {
    const Vertex child = border[index];
    if (graph.degree(child) > kLargestDegree) continue;
    Weight margin = graph.weight(child);
    Weight lighter = 0;
    Vertex heaviest = kNoVertex;
    for (const Vertex other : graph.neighbours(child)) {
      if (near.has(other)) continue;
      const bool leads = heaviest == kNoVertex || graph.weight(other) > graph.weight(heaviest);
      const Vertex passed = leads ? std::exchange(heaviest, other) : other;
      if (passed != kNoVertex && (lighter += graph.weight(passed)) >= margin) break;
    }
    if (lighter >= margin) continue;
    for (const Vertex member : held) {
      if (lighter <= margin && graph.adjacent(child, member)) margin -= graph.weight(member);
    }
    if (lighter > margin) continue;
    if (heaviest == kNoVertex || lighter + graph.weight(heaviest) <= margin) {
      graph.remove(site.vertex);
      return true;
    }
    if (graph.degree(heaviest) > kLargestDegree) continue;
    hold(heaviest);
    index = -1;  // Earlier neighbours may have run out of alternatives.
  }
  return false;
}

}  // namespace mwis
