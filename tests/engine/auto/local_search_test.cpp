#include "auto/local_search/local_search.hpp"
#include "auto/exactness.hpp"
#include "auto/local_search/best_set.hpp"

namespace mwis::test {
namespace {

TEST(LocalSearch, ReachesTheOptimumOfSmallGraphsWhereGreedyDoesNot) {
  int greedyHits = 0;
  int hits = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Graph graph = randomGraph(30, 0.3, static_cast<Weights>(seed % 3), seed);
    Context context;
    const auto search = makeLocalSearch(graph, context);
    Budget budget(500'000);
    search->advance(budget);
    ASSERT_TRUE(isIndependent(graph, search->solution())) << seed;
    ASSERT_EQ(graph.weightOf(search->solution()), search->value()) << seed;
    const Weight optimum = bruteForce(graph);
    hits += search->value() == optimum;
    const auto greedy = makeFirstSet(graph, context);
    runFor(*greedy, 500'000);
    greedyHits += greedy->value() == optimum;
  }
  EXPECT_GE(hits, 98);
  EXPECT_LT(greedyHits, 60);
}

TEST(LocalSearch, KeepsToItsBudgetBesideAHub) {
  constexpr Vertex kSize = 20'000;
  std::vector<Weight> weights(kSize, 10);
  weights[0] = kSize;
  std::vector<Edge> edges;
  for (Vertex vertex = 1; vertex < kSize; ++vertex)
    edges.insert(edges.end(), {{0, vertex}, {vertex, vertex / 2}});
  const Graph graph(weights, edges);
  Context context;
  const auto search = makeLocalSearch(graph, context);
  for (int step = 0; step < 200; ++step) {
    Budget budget(100'000);
    search->advance(budget);
    ASSERT_LT(budget.spent(), 3'000'000);
  }
  EXPECT_GT(search->value(), 6 * kSize);
}

TEST(BestSet, TakesEachPatchFromTheBetterSet) {
  const Graph graph({5, 1, 1, 5, 2}, {{0, 1}, {2, 3}});
  BestSet best(graph);
  for (std::vector<std::uint8_t> set :
       {std::vector<std::uint8_t>{1, 0, 1, 0, 1}, {0, 1, 0, 1, 0}}) {
    Stages stages;
    Budget budget(10'000);
    stages.resume(budget);
    best.absorb(set, stages, budget);
  }
  EXPECT_EQ(best.members(), (Vertices{0, 3, 4}));
  EXPECT_EQ(best.weight(), 12);
}

}  // namespace
}  // namespace mwis::test
