#include "diagram/diagram_search.hpp"

#include "diagram/compiled.hpp"
#include "search/loan.hpp"
#include "support/oracle.hpp"

namespace mwis::test {
namespace {

::testing::AssertionResult solves(const Graph& graph, const Options& options, Weight optimum,
                                  Work step = 20'000) {
  Context context{options, {}};
  return provesOptimum(*makeDiagramSearch(graph, context), graph, optimum, step)
         << " with " << options.strategy << " at width " << options.width;
}

Statistics countsOf(const Graph& graph, const Options& options, Work step = 1'000'000) {
  Context context{options, {}};
  for (const auto search = makeDiagramSearch(graph, context); !search->finished();) {
    Budget budget(step);
    search->advance(budget);
  }
  return context.statistics;
}

/// Multiplies the weights, and adds to the first.
Graph scaled(const Graph& graph, Weight factor, Weight extra = 0) {
  std::vector<Weight> weights = graph.weights();
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    weights[vertex] *= factor;
    for (const Vertex neighbour : graph.neighbours(vertex)) edges.push_back({vertex, neighbour});
  }
  weights[0] += extra;
  return {weights, edges};
}

/// Small graphs of all kinds, under every strategy, with the options that `vary` sets.
template <class Vary>
void expectOptima(Vary vary) {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const Graph graph = anyGraph(24, seed);
    const Weight optimum = bruteForce(graph);
    for (const OrderingEntry& entry : orderings()) {
      for (const std::uint32_t width : {1, 2, 3, 100}) {
        Options options = diagramOptions(entry.name, width);
        vary(options, seed);
        ASSERT_TRUE(solves(graph, options, optimum)) << " for seed " << seed;
      }
    }
  }
}

TEST(DiagramSearch, FindsOptimaWithThePapersSettings) {
  expectOptima([](Options&, std::uint64_t) {});
}

TEST(DiagramSearch, FindsOptimaWithEachVariation) {
  expectOptima([](Options& options, auto) { options.clusterOrder = ClusterOrder::Ascending; });
  expectOptima([](Options& options, auto) { options.heuristic = Heuristic::Cds; });
  expectOptima([](Options& options, auto) { options.merge = Merge::BorderTie; });
  expectOptima([](Options& options, auto) { options.clustering = Clustering::Similarity; });
  expectOptima([](Options& options, std::uint64_t seed) {
    options.features = {static_cast<Feature>(seed % 4), static_cast<Feature>(seed / 4 % 4)};
    options.scaleFeatures = seed % 3 == 0;
    options.clusters = seed % 7;
  });
}

TEST(DiagramSearch, FindsOptimaWithAnyPartsOfCoverPruning) {
  for (const std::vector<Technique>& without :
       {std::vector<Technique>{}, {Technique::NodeCover}, {Technique::FrontierCutset}}) {
    expectOptima([&](Options& options, std::uint64_t seed) {
      options.pruning = Pruning::Cover;
      options.without = without;
      options.merge = seed % 3 == 0 ? Merge::BorderTie : Merge::SortObj;
    });
  }
}

TEST(DiagramSearch, FindsOptimaWithAdaptiveWidthInFewerSubproblems) {
  Options adaptive = diagramOptions("min", 2);
  adaptive.pruning = Pruning::Cover;
  Options fixed = adaptive;
  fixed.without = {Technique::AdaptiveWidth};
  std::int64_t saved = 0;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const Graph graph = randomGraph(70, 0.5, static_cast<Weights>(seed % 5), seed);
    EXPECT_TRUE(solves(graph, adaptive, bruteForce(graph))) << seed;
    saved += countsOf(graph, fixed).subproblems - countsOf(graph, adaptive).subproblems;
  }
  EXPECT_GT(saved, 0);
}

TEST(DiagramSearch, FindsOptimaAroundEachWordBoundary) {
  for (const Vertex size : {63, 64, 65, 127, 128, 129, 191, 192, 193, 257}) {
    const Graph graph = randomGraph(size, 1 - 7.0 / size, static_cast<Weights>(size % 5), size);
    const Weight optimum = bruteForce(graph);
    for (const OrderingEntry& entry : orderings()) {
      for (const std::uint32_t width : {1, 2, 3, 100}) {
        ASSERT_TRUE(solves(graph, diagramOptions(entry.name, width), optimum, 500'000)) << size;
      }
    }
  }
}

TEST(DiagramSearch, FindsOptimaWhereWeightsJustFitOrJustOverflow) {
  const Graph light = randomGraph(24, 0.15, Weights::Small, 1);
  const Weight narrow = Weight{1} << 31;
  for (const Weight total : {narrow - 2, narrow - 1, narrow, Weight{1} << 63, kLargestWeight}) {
    const Graph graph = scaled(light, total / light.totalWeight(), total % light.totalWeight());
    for (const Pruning pruning : {Pruning::None, Pruning::Cover}) {
      Options options = diagramOptions("cbc-fixed", 3);
      options.pruning = pruning;
      EXPECT_TRUE(solves(graph, options, bruteForce(graph)));
    }
  }
}

TEST(DiagramSearch, SolvesGraphsTooLargeForAMatrix) {
  const Vertex size = Subgraph::kLargestMatrix + 52;
  std::vector<Weight> weights;
  std::vector<Edge> edges;
  Weight optimum = 0;
  for (Vertex vertex = 0; vertex < size; vertex += 3) {
    weights.insert(weights.end(), {2, 3, 2});
    edges.insert(edges.end(), {{vertex, vertex + 1}, {vertex + 1, vertex + 2}});
    optimum += 4;
  }
  for (const Heuristic heuristic : {Heuristic::Min, Heuristic::Cds}) {
    Options options = diagramOptions("min", 4);
    options.heuristic = heuristic;
    options.pruning = Pruning::Cover;
    EXPECT_TRUE(solves({weights, edges}, options, optimum, 50'000'000));
  }
}

TEST(DiagramSearch, TakesShortStepsOnALargeGraphAndSoonHasASolution) {
  const Graph graph = randomGraph(3000, 0.002, Weights::Small, 1);
  for (const Clustering clustering : {Clustering::KMeans, Clustering::Similarity}) {
    Context context{diagramOptions("pas-adaptive", 4), {}};
    context.options.clustering = clustering;
    const auto search = makeDiagramSearch(graph, context);
    while (!search->rootBound()) {
      Budget budget(10'000);
      search->advance(budget);
      ASSERT_LT(budget.spent(), 200'000);
      ASSERT_TRUE(search->value() > 0 && search->bound() > search->value());
    }
  }
}

TEST(DiagramSearch, CountsTheSameWhateverTheStepOrTheSizeOfWeights) {
  const Graph graph = randomGraph(70, 0.3, Weights::Tied, 1);
  const Graph heavy = scaled(graph, Weight{1} << 100);
  for (const Pruning pruning : {Pruning::None, Pruning::Cover}) {
    Options options = diagramOptions("min", 20);
    options.pruning = pruning;
    const Statistics usual = countsOf(graph, options);
    for (const Statistics& other : {countsOf(graph, options, 1), countsOf(heavy, options)}) {
      EXPECT_EQ(other.subproblems, usual.subproblems);
      EXPECT_EQ(other.nodes, usual.nodes);
    }
  }
}

TEST(DiagramSearch, GoesOnDepthFirstWhenMemoryIsShort) {
  const Graph graph = randomGraph(50, 0.2, Weights::Small, 1);
  Options options = diagramOptions("min", 3);
  const auto bestFirst = countsOf(graph, options).subproblems;
  options.memoryLimitBytes = 40'000;
  EXPECT_TRUE(solves(graph, options, bruteForce(graph)));
  EXPECT_NE(countsOf(graph, options).subproblems, bestFirst);
  options.memoryLimitBytes = 5'000;
  EXPECT_THROW(countsOf(graph, options), std::bad_alloc);
}

TEST(DiagramSearch, WaitsForWhatItLendsAndTakesInTheAnswers) {
  int lent = 0;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const Graph graph = randomGraph(30, 0.25, Weights::Small, seed);
    Context context{diagramOptions("min", 2), {}};
    const auto search = makeDiagramSearch(graph, context);
    std::vector<std::shared_ptr<Loan>> loans;
    for (bool busy = true; busy;) {
      Budget budget(3'000);
      search->advance(budget);
      busy = budget.exhausted();
      if (auto loan = search->lend()) loans.push_back(loan);
    }
    EXPECT_TRUE(!search->finished() || search->value() == bruteForce(graph));
    for (const auto& loan : loans) {
      const auto borrower = makeDiagramSearch(loan->graph, context);
      ASSERT_TRUE(provesOptimum(*borrower, loan->graph, bruteForce(loan->graph)));
      loan->solution = borrower->solution();
      loan->finished = true;
      ++lent;
    }
    EXPECT_TRUE(provesOptimum(*search, graph, bruteForce(graph))) << seed;
  }
  EXPECT_GT(lent, 20);
}

TEST(DiagramSearch, RefusesOptionsThatItCannotFollow) {
  Context context{diagramOptions("max", 1), {}};
  EXPECT_THROW(makeDiagramSearch({}, context), std::invalid_argument);
  context.options = diagramOptions("min", 0);
  EXPECT_THROW(makeDiagramSearch({}, context), std::invalid_argument);
}

}  // namespace
}  // namespace mwis::test
