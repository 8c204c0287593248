#include "auto/local_search/greedy.hpp"

#include <algorithm>

#include "graph/rough_weights.hpp"

namespace mwis {

Vertices greedyIndependentSet(const Graph& graph) {
  const auto weights = roughWeights(graph.weights());
  // Positive floats sort as their bits do, so one integer holds the ratio and breaks its ties.
  std::vector<std::uint64_t> ranked;
  ranked.reserve(graph.size());
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    std::int64_t around = 0;
    for (const Vertex neighbour : graph.neighbours(vertex)) around += weights[neighbour];
    const float ratio = static_cast<float>(around) / static_cast<float>(weights[vertex]);
    ranked.push_back(std::uint64_t{__builtin_bit_cast(std::uint32_t, ratio)} << 32 | vertex);
  }
  std::sort(ranked.begin(), ranked.end());

  Vertices chosen;
  std::vector<bool> blocked(graph.size(), false);
  for (const std::uint64_t entry : ranked) {
    const auto vertex = static_cast<Vertex>(entry);
    if (blocked[vertex]) continue;
    chosen.push_back(vertex);
    for (const Vertex neighbour : graph.neighbours(vertex)) blocked[neighbour] = true;
  }
  return chosen;
}

}  // namespace mwis
