#include "auto/reduce/rules.hpp"

namespace mwis {

bool takeHeavyVertex(ShrinkingGraph& graph, Vertex vertex) {
  Weight margin = graph.weight(vertex);
  for (const Vertex neighbour : graph.neighbours(vertex)) {
    margin -= graph.weight(neighbour);
    if (margin < 0) return false;
  }
  graph.take(vertex);
  return true;
}

bool transferSimplicial(ShrinkingGraph& graph, Vertex vertex) {
  constexpr Vertex kLargestDegree = 64;
  if (graph.degree(vertex) > kLargestDegree) return false;
  const auto around = graph.neighbours(vertex);
  for (std::size_t first = 1; first < around.size(); ++first) {
    for (std::size_t second = 0; second < first; ++second) {
      if (!graph.adjacent(around[first], around[second])) return false;
    }
  }
  const Vertices clique(around.begin(), around.end());
  graph.bank(vertex, clique);
  for (const Vertex member : clique) graph.changeWeight(member, -graph.weight(vertex));
  return true;
}

}  // namespace mwis
