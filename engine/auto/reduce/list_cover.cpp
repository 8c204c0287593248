#include "auto/reduce/list_cover.hpp"

#include <algorithm>
#include <utility>

#include "graph/degeneracy.hpp"

namespace mwis {

Weight listCoverBound(const Graph& graph, Budget& budget) {
  // These keep the cost near linear. After its last clique a vertex pays for itself.
  constexpr std::size_t kLargestClique = 24;
  constexpr int kCliquesPerVertex = 8;
  std::vector<Weight> unpaid = graph.weights();
  Weight bound = 0;
  Vertices clique;
  Vertices joinable;
  for (const Vertex vertex : degeneracy(graph).order) {
    for (int count = 0; count < kCliquesPerVertex && unpaid[vertex] > 0; ++count) {
      clique.assign(1, vertex);
      joinable.clear();
      for (const Vertex neighbour : graph.neighbours(vertex)) {
        if (unpaid[neighbour] > 0) joinable.push_back(neighbour);
        if (joinable.size() == kLargestClique) break;
      }
      Weight share = unpaid[vertex];
      while (!joinable.empty()) {
        const Vertex member =
            *std::max_element(joinable.begin(), joinable.end(),
                              [&](Vertex a, Vertex b) { return unpaid[a] < unpaid[b]; });
        clique.push_back(member);
        share = std::min(share, unpaid[member]);
        budget.spend(20 * static_cast<Work>(joinable.size()));
        std::erase_if(joinable, [&](Vertex other) { return !graph.adjacent(member, other); });
      }
      for (const Vertex member : clique) unpaid[member] -= share;
      bound += share;
    }
    bound += std::exchange(unpaid[vertex], 0);
    budget.spend(40 + 10 * Work{graph.degree(vertex)});
  }
  return bound;
}

}  // namespace mwis
