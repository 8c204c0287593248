#include "problem/forcing.hpp"

#include <algorithm>

#include "problem/contradiction.hpp"

namespace mwis {

Forcing applyForcing(const Graph& graph, const Options& options) {
  for (const Vertices* list : {&options.include, &options.exclude, &options.order}) {
    for (const Vertex vertex : *list) {
      if (vertex >= graph.size()) {
        throw std::invalid_argument("the graph has no vertex " + std::to_string(vertex));
      }
    }
  }
  const bool cover = options.problem == Problem::VertexCover;
  const bool clique = options.problem == Problem::Clique;

  Forcing forcing{cover ? options.exclude : options.include, {}, {}};
  Vertices& taken = forcing.taken;
  std::sort(taken.begin(), taken.end());
  taken.erase(std::unique(taken.begin(), taken.end()), taken.end());

  std::vector<bool> decided(graph.size(), false);
  for (const Vertex vertex : cover ? options.include : options.exclude) decided[vertex] = true;
  std::vector<Vertex> takenNeighbours(graph.size(), 0);
  for (const Vertex vertex : taken) {
    if (decided[vertex]) throw Contradiction(vertex, vertex);
    decided[vertex] = true;
    for (const Vertex neighbour : graph.neighbours(vertex)) ++takenNeighbours[neighbour];
  }

  for (const Vertex vertex : taken) {
    if (takenNeighbours[vertex] == (clique ? taken.size() - 1 : 0)) continue;
    for (const Vertex other : taken) {
      if (other != vertex && graph.adjacent(vertex, other) != clique) {
        throw Contradiction(vertex, other);
      }
    }
  }

  const auto consider = [&](Vertex vertex) {
    const bool compatible = takenNeighbours[vertex] == (clique ? taken.size() : 0);
    if (!decided[vertex] && compatible && graph.weight(vertex) >= 0) {
      (graph.weight(vertex) > 0 ? forcing.free : forcing.weightless).push_back(vertex);
    }
    decided[vertex] = true;
  };
  for (const Vertex vertex : options.order) consider(vertex);
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) consider(vertex);
  return forcing;
}

}  // namespace mwis
