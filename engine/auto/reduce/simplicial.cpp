#include <algorithm>

#include "auto/reduce/rules.hpp"

namespace mwis {
namespace {

bool hasCliqueAround(ShrinkingGraph& graph, Vertex vertex) {
  const auto around = graph.neighbours(vertex);
  // Nearly every other vertex fails one of these two quick tests.
  for (const Vertex member : around) {
    if (graph.degree(member) < around.size()) return false;
  }
  for (std::size_t index = 1; index < around.size(); ++index) {
    if (!graph.adjacent(around[index - 1], around[index])) return false;
  }
  for (std::size_t index = 0; index + 2 < around.size(); ++index) {
    const Vertex member = around[index];
    const auto later = around.subspan(index + 2);
    const auto adjacent = [&](Vertex other) { return graph.adjacent(member, other); };
    if (graph.degree(member) > 8 * around.size()) {
      if (!std::all_of(later.begin(), later.end(), adjacent)) return false;
    } else if (const auto list = graph.neighbours(member);
               !std::includes(list.begin(), list.end(), later.begin(), later.end())) {
      return false;
    }
  }
  return true;
}

}  // namespace

bool transferSimplicial(Site& site) {
  ShrinkingGraph& graph = site.graph;
  if (!hasCliqueAround(graph, site.vertex)) return false;
  const auto clique = graph.neighbours(site.vertex);
  graph.bank(site.vertex, clique);
  for (const Vertex member : clique) graph.changeWeight(member, -graph.weight(site.vertex));
  return true;
}

}  // namespace mwis
