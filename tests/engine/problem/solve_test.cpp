#include "solve.hpp"

#include <numeric>

#include "auto/auto_search.hpp"
#include "graph/degeneracy.hpp"
#include "graph/random.hpp"
#include "problem/clique_search.hpp"
#include "problem/verify.hpp"
#include "support/shapes.hpp"

namespace mwis::test {
namespace {

/// Tries every subset against the problem's definition. Nothing if none is allowed.
std::optional<Weight> byDefinition(const Graph& graph, const Options& options) {
  const bool cover = options.problem == Problem::VertexCover;
  std::optional<Weight> best;
  for (unsigned subset = 0; subset < 1U << graph.size(); ++subset) {
    const auto holds = [&](Vertex vertex) { return (subset >> vertex & 1) != 0; };
    bool allowed = std::all_of(options.include.begin(), options.include.end(), holds) &&
                   std::none_of(options.exclude.begin(), options.exclude.end(), holds);
    Weight weight = 0;
    for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
      if (holds(vertex)) weight += graph.weight(vertex);
      for (Vertex other = 0; allowed && other < vertex; ++other) {
        if (holds(vertex) == cover || holds(other) == cover) continue;
        allowed = graph.adjacent(vertex, other) == (options.problem == Problem::Clique);
      }
    }
    if (allowed && (!best || (cover ? weight < *best : weight > *best))) best = weight;
  }
  return best;
}

TEST(Solve, MatchesTheDefinitionsWithForcedVerticesAndSignedWeights) {
  int contradictions = 0;
  for (std::uint64_t seed = 0; seed < 900; ++seed) {
    Random random(seed);
    std::vector<Weight> weights(1 + random.below(9));
    for (Weight& weight : weights) weight = Weight{random.below(12)} - 3;
    const auto any = [&] { return random.below(weights.size()); };
    std::vector<Edge> edges(random.below(20));
    for (Edge& edge : edges) edge = {any(), any()};
    const Graph graph(weights, edges);

    Options options;
    options.problem = static_cast<Problem>(seed % 3);
    options.strategy = seed % 2 == 0 ? "auto" : "fixed-order";
    for (Vertices* list : {&options.include, &options.exclude, &options.order}) {
      while (random.chance(0.4)) list->push_back(any());
    }
    if (const auto optimum = byDefinition(graph, options)) {
      const Result result = solve(graph, options);
      ASSERT_TRUE(result.status == Status::Optimal && result.value == *optimum &&
                  result.bound == *optimum)
          << seed;
    } else {
      ASSERT_THROW(solve(graph, options), Contradiction) << seed;
      ++contradictions;
    }
  }
  EXPECT_GT(contradictions, 50);
}

TEST(Solve, AContradictionNamesThePair) {
  Options options;
  options.include = {0, 1, 3};
  try {
    solve(Graph({1, 1, 1, 1}, {{1, 3}, {0, 2}}), options);
    FAIL();
  } catch (const Contradiction& contradiction) {
    EXPECT_EQ(std::pair(contradiction.first, contradiction.second), std::pair(1U, 3U));
  }
}

TEST(Verify, RefusesEveryKindOfWrongSolution) {
  const Graph path({2, 3, 4}, {{0, 1}, {1, 2}});
  Options options;
  EXPECT_NO_THROW(verify(path, options, {0, 2}, 6));
  EXPECT_THROW(verify(path, options, {0, 2}, 7), std::logic_error);
  EXPECT_THROW(verify(path, options, {0, 1}, 5), std::logic_error);
  EXPECT_THROW(verify(path, options, {0, 0}, 4), std::logic_error);
  options.problem = Problem::Clique;
  EXPECT_THROW(verify(path, options, {0, 2}, 6), std::logic_error);
  options.problem = Problem::VertexCover;
  EXPECT_THROW(verify(path, options, {0}, 2), std::logic_error);
  options.include = {0};
  EXPECT_THROW(verify(path, options, {1}, 3), std::logic_error);
}

TEST(Clique, NeighbourhoodByNeighbourhoodIsExact) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Graph conflicts = anyGraph(26, seed);
    Context context;
    const auto search = makeNeighbourhoodSearch(conflicts.complement(), context, makeAutoSearch);
    ASSERT_TRUE(provesOptimum(*search, conflicts, bruteForce(conflicts))) << seed;
  }
}

TEST(Clique, ALargeSparseGraphNeedsNoComplement) {
  std::vector<Edge> edges{{0, 2}};
  for (Vertex vertex = 1; vertex < 200'000; ++vertex) edges.push_back({vertex - 1, vertex});
  Options options;
  options.problem = Problem::Clique;
  EXPECT_EQ(solve(Graph(std::vector<Weight>(200'000, 1), edges), options).solution,
            Vertices({0, 1, 2}));
}

TEST(Degeneracy, GivesCoreNumbers) {
  const Graph triangleWithTail({1, 1, 1, 1, 1}, {{0, 1}, {1, 2}, {2, 0}, {2, 3}});
  EXPECT_EQ(degeneracy(triangleWithTail).coreNumbers, Vertices({2, 2, 2, 1, 0}));
}

TEST(Solver, StopsWithItsBestWhenMemoryRunsOut) {
  Options options;
  options.memoryLimitBytes = 400'000;
  const Result result = solve(randomGraph(1200, 0.015, Weights::Unit, 1), options);
  EXPECT_EQ(result.status, Status::OutOfMemory);
  EXPECT_GT(result.value, 0);
  EXPECT_GT(result.bound, result.value);
}

/// Lends after every step. Every third share is taken back, and the others are solved at once.
Result solveByLending(const Graph& graph, const Options& options, int& shares) {
  Solver lender(graph, options);
  while (lender.advance(50'000)) {
    const auto share = lender.lend();
    if (!share) continue;
    if (++shares % 3 == 0) {
      lender.recall(share->id);
      continue;
    }
    Solver borrower(*share, options);
    borrower.raiseFloor(lender.floorOf(share->id).value_or(0));
    while (borrower.advance()) {
    }
    lender.report(share->id, borrower.result().solution, true);
  }
  return lender.result();
}

TEST(Solver, SharingWorkKeepsTheOptimum) {
  Options plain;
  Options paper;
  paper.strategy = "cbc-adaptive";
  Options clique;
  clique.problem = Problem::Clique;
  Options branching;
  branching.without = {Technique::DepthFirst, Technique::FrontierDiagram, Technique::CliqueProgram};
  const std::vector<std::tuple<Options, Vertex, double>> cases{
      {plain, 90, 0.2}, {paper, 70, 0.4}, {clique, 500, 0.04}, {branching, 150, 0.045}};
  for (const auto& [options, size, density] : cases) {
    int shares = 0;
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
      const Graph graph = randomGraph(size, density, static_cast<Weights>(seed), seed);
      const Result shared = solveByLending(graph, options, shares);
      EXPECT_EQ(shared.status, Status::Optimal);
      EXPECT_EQ(shared.value, solve(graph, options).value) << size << " vertices, seed " << seed;
    }
    EXPECT_GT(shares, 3) << size << " vertices";
  }
}

}  // namespace
}  // namespace mwis::test
