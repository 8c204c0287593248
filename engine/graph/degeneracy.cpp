#include "graph/degeneracy.hpp"

#include <numeric>

namespace mwis {

Degeneracy degeneracy(const Graph& graph) {
  // `order` stays sorted by remaining degree; `bucketStart` marks where each degree begins.
  Vertices order(graph.size());
  std::vector<Vertex> degree(graph.size());
  std::vector<Vertex> position(graph.size());
  std::vector<Vertex> bucketStart(graph.size() + 1, 0);
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    ++bucketStart[degree[vertex] = graph.degree(vertex)];
  }
  std::partial_sum(bucketStart.begin(), bucketStart.end(), bucketStart.begin());
  for (Vertex vertex = graph.size(); vertex-- > 0;) {
    order[position[vertex] = --bucketStart[degree[vertex]]] = vertex;
  }

  for (Vertex index = 0; index < graph.size(); ++index) {
    const Vertex peeled = order[index];
    for (const Vertex neighbour : graph.neighbours(peeled)) {
      if (degree[neighbour] <= degree[peeled]) continue;
      const Vertex displaced = order[bucketStart[degree[neighbour]--]++];
      std::swap(order[position[neighbour]], order[position[displaced]]);
      std::swap(position[neighbour], position[displaced]);
    }
  }
  return {std::move(order), std::move(degree)};
}

}  // namespace mwis
