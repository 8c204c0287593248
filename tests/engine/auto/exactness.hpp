#pragma once

#include "support/shapes.hpp"

namespace mwis::test {

using Draw = Graph (*)(std::uint64_t seed);

inline Graph upTo36(std::uint64_t seed) { return anyGraph(36, seed); }
inline Graph upTo18(std::uint64_t seed) { return anyGraph(18, seed); }

/// Also from a floor just under the optimum, where the bounds prune hardest. Returns the nodes.
inline std::uint64_t expectExact(SearchStarter start, Draw draw, std::uint64_t graphs,
                                 std::vector<Technique> without = {}) {
  Context context;
  context.options.without = std::move(without);
  for (std::uint64_t seed = 0; seed < graphs; ++seed) {
    const Graph graph = draw(seed);
    const Weight optimum = bruteForce(graph);
    for (const Weight floor : {Weight{0}, optimum - 1}) {
      const auto search = start(graph, context);
      search->raiseFloor(floor);
      EXPECT_TRUE(provesOptimum(*search, graph, optimum, seed % 4 == 0 ? 300 : 20'000))
          << "seed " << seed;
    }
  }
  EXPECT_EQ(context.bytesHeld, 0U);
  return context.statistics.nodes;
}

inline std::vector<Edge> edgesOf(const Graph& graph, Vertex first = 0) {
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    for (const Vertex other : graph.neighbours(vertex))
      edges.push_back({first + vertex, first + other});
  }
  return edges;
}

/// With every edge between the two if `joined`, and otherwise none.
inline Graph sideBySide(const Graph& left, const Graph& right, bool joined = false) {
  std::vector<Weight> weights = left.weights();
  weights.insert(weights.end(), right.weights().begin(), right.weights().end());
  std::vector<Edge> edges = edgesOf(left);
  for (const Edge edge : edgesOf(right, left.size())) edges.push_back(edge);
  for (Vertex from = 0; joined && from < left.size(); ++from) {
    for (Vertex to = left.size(); to < weights.size(); ++to) edges.push_back({from, to});
  }
  return {weights, edges};
}

/// Two unions of six parts, with every edge between the two, and the optimum.
inline std::pair<Graph, Weight> joinedUnions(Vertex partSize, std::uint64_t seed) {
  std::array<Graph, 2> sides;
  std::array<Weight, 2> optima{};
  for (std::uint64_t part = 0; part < 12; ++part) {
    const Graph piece = randomGraph(partSize, 0.3, Weights::Small, 12 * seed + part);
    sides[part % 2] = sideBySide(sides[part % 2], piece);
    optima[part % 2] += bruteForce(piece);
  }
  return {sideBySide(sides[0], sides[1], true), std::max(optima[0], optima[1])};
}

/// Raises one vertex and a neighbour of it alike, until the total is just under the limit.
inline Graph raisedTo(const Graph& graph, Weight limit, Vertex vertex) {
  std::vector<Weight> weights = graph.weights();
  const Weight extra = (limit - graph.totalWeight()) / 2;
  weights[vertex] += extra;
  if (graph.degree(vertex) > 0) weights[graph.neighbours(vertex)[0]] += extra;
  return {weights, edgesOf(graph)};
}

/// Works until the search finishes or gives up, or for so much work. Returns the work left.
inline Work runFor(Search& search, Work work) {
  while (work > 0 && !search.finished() && !search.gaveUp()) {
    Budget budget(100'000);
    search.advance(budget);
    work -= std::max<Work>(budget.spent(), 1);
  }
  return work;
}

}  // namespace mwis::test
