#include "auto/reduce/rules.hpp"

namespace mwis {

bool mergeTwin(ShrinkingGraph& graph, Vertex vertex) {
  constexpr Vertex kLargestDegree = 128;
  if (graph.degree(vertex) == 0 || graph.degree(vertex) > kLargestDegree) return false;
  const auto around = graph.neighbours(vertex);
  const Vertex shared = *std::min_element(around.begin(), around.end(), [&](Vertex a, Vertex b) {
    return graph.degree(a) < graph.degree(b);
  });
  if (graph.degree(shared) > kLargestDegree) return false;
  for (const Vertex twin : graph.neighbours(shared)) {
    if (twin == vertex || graph.degree(twin) != around.size()) continue;
    if (!std::equal(around.begin(), around.end(), graph.neighbours(twin).begin())) continue;
    graph.standFor(twin, vertex);
    graph.remove(vertex);
    graph.changeWeight(twin, graph.weight(vertex));
    return true;
  }
  return false;
}

}  // namespace mwis
