#include "auto/auto_search.hpp"
#include "auto/clique_program/clique_program.hpp"
#include "auto/depth_first/depth_first.hpp"
#include "auto/elimination/elimination_search.hpp"
#include "auto/elimination/exact_diagram.hpp"
#include "auto/evidence.hpp"
#include "auto/local_search/greedy.hpp"
#include "auto/local_search/local_search.hpp"
#include "support/shapes.hpp"

namespace mwis::test {
namespace {

using Start = std::unique_ptr<Search> (*)(const Graph&, Context&);

/// Also from a floor just under the optimum, where the bounds prune hardest. Returns the nodes.
std::uint64_t expectExact(Start start, Graph (*draw)(std::uint64_t), std::uint64_t graphs,
                          std::vector<Technique> without = {}) {
  Context context;
  context.options.without = std::move(without);
  for (std::uint64_t seed = 0; seed < graphs; ++seed) {
    const Graph graph = draw(seed);
    const Weight optimum = bruteForce(graph);
    for (const Weight floor : {Weight{0}, optimum - 1}) {
      const auto search = start(graph, context);
      search->raiseFloor(floor);
      EXPECT_TRUE(provesOptimum(*search, graph, optimum, 20'000)) << "seed " << seed;
    }
  }
  return context.statistics.nodes;
}

Graph upTo36(std::uint64_t seed) { return anyGraph(36, seed); }
Graph upTo18(std::uint64_t seed) { return anyGraph(18, seed); }

TEST(DepthFirst, UnitPropagationIsSoundAndSavesNodes) {
  const auto with = expectExact(makeDepthFirstSearch, upTo36, 300);
  EXPECT_LT(with, expectExact(makeDepthFirstSearch, upTo36, 300, {Technique::UnitPropagation}));
}

TEST(DepthFirst, IsExactInTheGivenOrder) { expectExact(makeGivenOrderSearch, upTo36, 200); }

TEST(DepthFirst, IsExactAroundEveryWidthOfSet) {
  expectExact(
      makeDepthFirstSearch,
      [](std::uint64_t seed) {
        constexpr std::array<Vertex, 7> kWidths{64, 128, 192, 256, 384, 512, 1024};
        const Vertex size = kWidths[seed / 2] + seed % 2;
        return randomGraph(size, 1 - 16.0 / size, static_cast<Weights>(seed % 5), seed);
      },
      14);
}

TEST(DepthFirst, IsExactOnCliques) {
  expectExact(
      [](const Graph& graph, Context& context) {
        return makeDepthFirstCliqueSearch(graph.complement(), context);
      },
      upTo36, 200);
}

TEST(Elimination, IsExactInAnyOrder) {
  expectExact([](const Graph& graph, Context& context) { return makeExactDiagram(graph, context); },
              upTo18, 200);
}

TEST(Elimination, IsExactInItsOwnOrder) { expectExact(makeEliminationSearch, upTo18, 200); }

TEST(Elimination, FindsANarrowOrderForAStrip) {
  // Wide enough that the first order found is far too costly to settle for.
  constexpr Vertex kRows = 12;
  const Graph graph = strip(kRows, 60, Weights::Small, 1);
  Context context;
  ASSERT_TRUE(provesOptimum(*makeEliminationSearch(graph, context), graph,
                            stripOptimum(graph, kRows), 1'000'000));
  EXPECT_LT(context.statistics.nodes, graph.size() << (kRows + 2));
}

TEST(Elimination, GivesUpOnAWideGraph) {
  const Graph graph = randomGraph(200, 0.1, Weights::Unit, 1);
  Context context;
  const auto search = makeEliminationSearch(graph, context);
  Budget budget(100'000'000);
  search->advance(budget);
  EXPECT_EQ(search->promise(), 0);
}

Weights narrow(std::uint64_t seed) { return static_cast<Weights>(seed % 4); }

TEST(CliqueProgram, IsExactOnRandomGraphs) {
  const auto nodes = expectExact(
      makeCliqueProgram,
      [](std::uint64_t seed) {
        return randomGraph(1 + seed % 37, 0.2 + 0.1 * (seed % 7), narrow(seed), seed);
      },
      300);
  EXPECT_GT(nodes, 50U);
}

TEST(CliqueProgram, IsExactOnSharedResources) {
  expectExact(
      makeCliqueProgram,
      [](std::uint64_t seed) { return resourceGraph(50, 20, narrow(seed), seed); }, 100);
}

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
    greedyHits += graph.weightOf(greedyIndependentSet(graph)) == optimum;
  }
  EXPECT_GE(hits, 98);
  EXPECT_LT(greedyHits, 60);
}

TEST(Evidence, TellsStructureFromChance) {
  const Graph random = randomGraph(300, 0.3, Weights::Unit, 1);
  EXPECT_FALSE(isCliquish(random));
  EXPECT_TRUE(isCliquish(resourceGraph(300, 30, Weights::Unit, 1)));
  EXPECT_FALSE(listsCliquesTogether(random));
  EXPECT_TRUE(listsCliquesTogether(strip(10, 10, Weights::Unit, 1)));
}

TEST(Evidence, FindsANearlyCompleteCore) {
  EXPECT_FALSE(hasNearlyCompleteCore(randomGraph(300, 0.3, Weights::Unit, 1)));
  const Graph core = randomGraph(40, 0.95, Weights::Unit, 1);
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < 300; ++vertex) edges.push_back({vertex, (vertex + 1) % 300});
  for (Vertex vertex = 0; vertex < core.size(); ++vertex) {
    for (const Vertex neighbour : core.neighbours(vertex)) edges.push_back({vertex, neighbour});
  }
  EXPECT_TRUE(hasNearlyCompleteCore(Graph(std::vector<Weight>(300, 1), edges)));
}

TEST(Auto, FindsCliquesAmongManyLargeNeighbourhoodsInAnyMemory) {
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    const Graph graph = randomGraph(1100, 0.045, static_cast<Weights>(seed), seed);
    ASSERT_TRUE(hasManyLargeNeighbourhoods(graph));
    const Graph conflicts = graph.complement();
    const Weight optimum = bruteForce(conflicts);
    for (const std::size_t bytes : {1 << 30, 1 << 20}) {
      Context context;
      context.options.memoryLimitBytes = bytes;
      const auto search = makeAutoCliqueSearch(graph, context);
      EXPECT_TRUE(provesOptimum(*search, conflicts, optimum, 200'000)) << seed << " " << bytes;
    }
  }
}

std::unique_ptr<Search> startAuto(const Graph& graph, Context& context) {
  return makeAutoSearch(graph, context);
}

TEST(Auto, IsExactWithoutAnyOneTechnique) {
  for (std::size_t index = 0; index <= static_cast<std::size_t>(Technique::CliqueProgram);
       ++index) {
    SCOPED_TRACE(kTechniqueNames[index]);
    const auto technique = static_cast<Technique>(index);
    expectExact(
        startAuto,
        [](std::uint64_t seed) { return seed % 2 == 0 ? upTo36(seed) : sparseGraph(30, seed); }, 60,
        {technique});

    const Graph graph = strip(6, 30, static_cast<Weights>(index % 5), index);
    Context context;
    context.options.without = {technique};
    EXPECT_TRUE(provesOptimum(*startAuto(graph, context), graph, stripOptimum(graph, 6), 500'000));
    EXPECT_FALSE(context.statistics.techniqueSeconds[index]);
  }
}

TEST(Auto, FinishesOnTheEmptyGraphWithoutItsUsualTechniques) {
  Context context;
  context.options.without = {Technique::Reductions, Technique::DepthFirst};
  EXPECT_TRUE(provesOptimum(*startAuto(Graph(), context), Graph(), 0));
}

}  // namespace
}  // namespace mwis::test
