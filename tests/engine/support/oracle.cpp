#include "support/oracle.hpp"

#include <algorithm>

#include "graph/random.hpp"

namespace mwis::test {
namespace {

Weight drawWeight(Weights kind, Random& random) {
  switch (kind) {
    case Weights::Unit:
      return 1;
    case Weights::Tied:
      return 1 + random.below(3);
    case Weights::Small:
      return 1 + random.below(200);
    case Weights::Wide:
      return (Weight{1 + random.below(9)} << 45) + random.below(5);
    case Weights::Huge:
      return (Weight{random.below(4)} << 100) + 1 + random.below(1000);
  }
  return 1;
}

/// Each call lists its own candidates after its caller's, so the search allocates nothing.
Weight heaviestAmong(const Graph& graph, const std::vector<char>& adjacent, Vertex* first,
                     Vertex* end) {
  Weight best = 0;
  while (end != first) {
    const Vertex taken = *--end;
    const char* const conflicts = &adjacent[std::size_t{taken} * graph.size()];
    Vertex* const last =
        std::copy_if(first, end, end, [&](Vertex other) { return conflicts[other] == 0; });
    best = std::max(best, graph.weight(taken) + heaviestAmong(graph, adjacent, end, last));
    if (last - end == end - first && graph.weight(taken) >= 0) break;
  }
  return best;
}

}  // namespace

Graph randomGraph(Vertex size, double density, Weights weights, std::uint64_t seed) {
  Random random(seed);
  std::vector<Weight> drawn;
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < size; ++vertex) {
    drawn.push_back(drawWeight(weights, random));
    for (Vertex other = 0; other < vertex; ++other) {
      if (random.chance(density)) edges.push_back({vertex, other});
    }
  }
  return {drawn, edges};
}

Graph anyGraph(Vertex largestSize, std::uint64_t seed) {
  Random random(~seed);
  const Vertex size = random.below(largestSize + 1);
  const double root = (20 + random.below(76)) / 100.0;
  return randomGraph(size, root * root, static_cast<Weights>(random.below(5)), seed);
}

Weight bruteForce(const Graph& graph) {
  const std::size_t size = graph.size();
  std::vector<char> adjacent(size * size);
  Vertices lists(size * size);
  for (Vertex vertex = 0; vertex < size; ++vertex) {
    lists[vertex] = vertex;
    for (const Vertex other : graph.neighbours(vertex)) adjacent[vertex * size + other] = 1;
  }
  return heaviestAmong(graph, adjacent, lists.data(), lists.data() + size);
}

bool isIndependent(const Graph& graph, const Vertices& vertices) {
  for (std::size_t first = 0; first < vertices.size(); ++first) {
    if (vertices[first] >= graph.size()) return false;
    for (std::size_t second = 0; second < first; ++second) {
      if (vertices[first] == vertices[second]) return false;
      if (graph.adjacent(vertices[first], vertices[second])) return false;
    }
  }
  return true;
}

::testing::AssertionResult provesOptimum(Search& search, const Graph& graph, Weight optimum,
                                         Work step) {
  const auto failure = [](const char* cause) { return ::testing::AssertionFailure() << cause; };
  while (true) {
    const Vertices solution = search.solution();
    if (!isIndependent(graph, solution)) return failure("the set is not independent");
    if (graph.weightOf(solution) != search.value()) return failure("the set has another weight");
    if (std::max(search.bound(), search.floor()) < optimum) return failure("the bound is too low");
    if (search.finished()) break;
    Budget budget(step);
    search.advance(budget);
  }
  return search.value() == optimum ? ::testing::AssertionSuccess() : failure("not the optimum");
}

}  // namespace mwis::test
