#include "support/shapes.hpp"

#include <algorithm>

#include "graph/random.hpp"

namespace mwis::test {

Graph sparseGraph(Vertex largestSize, std::uint64_t seed) {
  Random random(~seed);
  const Vertex size = 2 + random.below(largestSize - 1);
  const double degree = 1 + random.below(6);
  return randomGraph(size, degree / size, static_cast<Weights>(random.below(5)), seed);
}

Graph resourceGraph(Vertex size, Vertex resources, Weights weights, std::uint64_t seed) {
  Random random(~seed);
  std::vector<Vertices> users(resources);
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < size; ++vertex) {
    for (int need = 0; need < 3; ++need) {
      Vertices& rivals = users[random.below(resources)];
      for (const Vertex rival : rivals) edges.push_back({vertex, rival});
      rivals.push_back(vertex);
    }
  }
  return {randomGraph(size, 0, weights, seed).weights(), edges};
}

Graph strip(Vertex rows, Vertex columns, Weights weights, std::uint64_t seed) {
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < rows * columns; ++vertex) {
    const bool below = vertex % rows + 1 < rows;
    const bool beside = vertex / rows + 1 < columns;
    if (below) edges.push_back({vertex, vertex + 1});
    if (beside) edges.push_back({vertex, vertex + rows});
    if (below && beside) edges.push_back({vertex, vertex + rows + 1});
  }
  return {randomGraph(rows * columns, 0, weights, seed).weights(), edges};
}

Weight stripOptimum(const Graph& graph, Vertex rows) {
  std::vector<Weight> best(1U << rows, 0);
  for (Vertex top = 0; top < graph.size(); top += rows) {
    std::vector<Weight> next(best.size(), 0);
    for (unsigned column = 0; column < best.size(); ++column) {
      if ((column & column << 1) != 0) continue;
      for (unsigned before = 0; before < best.size(); ++before) {
        if ((column & (before | before << 1)) == 0)
          next[column] = std::max(next[column], best[before]);
      }
      for (Vertex row = 0; row < rows; ++row)
        next[column] += (column >> row & 1) * graph.weight(top + row);
    }
    best = next;
  }
  return *std::max_element(best.begin(), best.end());
}

}  // namespace mwis::test
