#include "auto/reduce/branch_and_reduce.hpp"
#include "auto/reduce/list_cover.hpp"
#include "auto/reduce/reducing_search.hpp"
#include "auto/reduce/rules.hpp"
#include "support/shapes.hpp"

namespace mwis::test {
namespace {

/// Checks that what is left has the same optimum, and that each single vertex lifts exactly.
void expectEquivalent(const Graph& graph, ShrinkingGraph& shrunk) {
  Vertices names;
  const Graph kernel = shrunk.remainder(names);
  ASSERT_EQ(bruteForce(kernel) + shrunk.offset(), bruteForce(graph));
  for (Vertex vertex = 0; vertex < kernel.size(); ++vertex) {
    const Vertices lifted = shrunk.lift({names[vertex]});
    ASSERT_TRUE(isIndependent(graph, lifted));
    ASSERT_EQ(graph.weightOf(lifted), kernel.weight(vertex) + shrunk.offset());
  }
}

void expectSound(bool (*rule)(ShrinkingGraph&, Vertex)) {
  int applied = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = seed % 2 == 0 ? sparseGraph(18, seed) : anyGraph(14, seed);
    ShrinkingGraph shrunk(graph);
    for (Vertex vertex = shrunk.nextChanged(); vertex != kNoVertex; vertex = shrunk.nextChanged()) {
      applied += rule(shrunk, vertex);
    }
    ASSERT_NO_FATAL_FAILURE(expectEquivalent(graph, shrunk));
  }
  EXPECT_GT(applied, 200);
}

TEST(Rules, HeavyVertex) { expectSound(takeHeavyVertex); }
TEST(Rules, Simplicial) { expectSound(transferSimplicial); }
TEST(Rules, Domination) { expectSound(removeDominated); }
TEST(Rules, Twins) { expectSound(mergeTwin); }
TEST(Rules, Folding) { expectSound(foldNeighbourhood); }
TEST(Rules, Struction) { expectSound(applyStruction); }

TEST(CriticalSet, IsPartOfAnOptimumAtEveryStageOfTheFlow) {
  std::size_t found = 0;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = sparseGraph(16, seed);
    CriticalSet flow(graph);
    for (bool done = false; !done;) {
      Budget budget(200);
      done = flow.advance(budget);
      const Vertices critical = flow.vertices();
      ASSERT_TRUE(isIndependent(graph, critical));
      ShrinkingGraph shrunk(graph);
      for (const Vertex vertex : critical) shrunk.take(vertex);
      ASSERT_NO_FATAL_FAILURE(expectEquivalent(graph, shrunk));
      found += critical.size();
    }
  }
  EXPECT_GT(found, 1000U);
}

TEST(CriticalSet, BreaksTheTieInAnEvenCycle) {
  const Graph cycle({1, 1, 1, 1, 1, 1}, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}});
  CriticalSet flow(cycle);
  Budget budget(1'000'000);
  ASSERT_TRUE(flow.advance(budget));
  EXPECT_FALSE(flow.vertices().empty());
}

TEST(ListCover, BoundsTheOptimum) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    const Graph graph = anyGraph(20, seed);
    Budget budget(0);
    const Weight bound = listCoverBound(graph, budget);
    ASSERT_GE(bound, bruteForce(graph)) << seed;
    ASSERT_EQ(bound<graph.totalWeight(), graph.edgeCount()> 0) << seed;
  }
}

std::unique_ptr<Search> reduceThenBranch(Graph graph, Context& context) {
  return makeReducingSearch(
      std::move(graph), context, Rules::All, [](Graph component, Context& inner) {
        return makeBranchingSearch(std::move(component), inner, reduceThenBranch);
      });
}

Graph sideBySide(const Graph& left, const Graph& right) {
  std::vector<Weight> weights;
  std::vector<Edge> edges;
  for (const Graph* graph : {&left, &right}) {
    const auto first = static_cast<Vertex>(weights.size());
    for (Vertex vertex = 0; vertex < graph->size(); ++vertex) {
      weights.push_back(graph->weight(vertex));
      for (const Vertex other : graph->neighbours(vertex))
        edges.push_back({first + vertex, first + other});
    }
  }
  return {weights, edges};
}

TEST(BranchAndReduce, ProvesTheOptimumOverComponentsAndFloors) {
  Context context;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Graph left = anyGraph(28, seed);
    const Graph right = anyGraph(28, seed + 1000);
    const Graph graph = sideBySide(left, right);
    const Weight optimum = bruteForce(left) + bruteForce(right);
    const auto search = reduceThenBranch(graph, context);
    if (seed % 2 == 0) search->raiseFloor(optimum - 1);
    ASSERT_TRUE(provesOptimum(*search, graph, optimum, 20'000)) << seed;
  }
  EXPECT_GT(context.statistics.nodes, 300U);
  EXPECT_EQ(context.bytesHeld, 0U);
}

}  // namespace
}  // namespace mwis::test
