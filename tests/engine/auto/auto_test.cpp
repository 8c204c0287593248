#include "auto/auto_search.hpp"
#include "auto/exactness.hpp"
#include "auto/policy.hpp"
#include "auto/race.hpp"
#include "graph/random.hpp"
#include "solve.hpp"

namespace mwis::test {
namespace {

TEST(Policy, TellsStructureFromChance) {
  const Graph random = randomGraph(300, 0.3, Weights::Unit, 1);
  EXPECT_FALSE(policy::isCliquish(random));
  EXPECT_TRUE(policy::isCliquish(resourceGraph(300, 30, Weights::Unit, 1)));
  EXPECT_FALSE(policy::areRealGroups(random, 55));
  EXPECT_TRUE(policy::areRealGroups(random, 20));
  EXPECT_FALSE(policy::looksBipartite(strip(10, 10, Weights::Unit, 1)));
  EXPECT_TRUE(policy::looksBipartite({{1, 1, 1, 1}, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}}));
}

TEST(Policy, DoesNotTakeALargeSparseGraphForBipartite) {
  constexpr Vertex kSize = 200'000;
  Random random(1);
  std::vector<Edge> edges(2 * kSize);
  for (Edge& edge : edges) edge = {random.below(kSize), random.below(kSize)};
  EXPECT_FALSE(policy::looksBipartite({std::vector<Weight>(kSize, 1), edges}));
  for (Edge& edge : edges) edge = {edge.from & ~1U, edge.to | 1U};
  EXPECT_TRUE(policy::looksBipartite({std::vector<Weight>(kSize, 1), edges}));
}

TEST(Evidence, FindsANearlyCompleteCore) {
  EXPECT_LT(coreDensity(randomGraph(300, 0.3, Weights::Unit, 1)), 0.5);
  const Graph core = randomGraph(40, 0.95, Weights::Unit, 1);
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < 300; ++vertex) edges.push_back({vertex, (vertex + 1) % 300});
  for (Vertex vertex = 0; vertex < core.size(); ++vertex) {
    for (const Vertex neighbour : core.neighbours(vertex)) edges.push_back({vertex, neighbour});
  }
  EXPECT_GT(coreDensity(Graph(std::vector<Weight>(300, 1), edges)), 0.8);
}

TEST(Auto, FindsCliquesAmongManyLargeNeighbourhoodsInAnyMemory) {
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    const Graph graph = randomGraph(1100, 0.045, static_cast<Weights>(seed), seed);
    ASSERT_TRUE(policy::findsCliquesOnBits(graph));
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
  for (std::size_t index = 0; index < kTechniqueNames.size(); ++index) {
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

TEST(Auto, SplitsDenseGraphsToo) {
  Graph graph;
  Weight optimum = 0;
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    const Graph part = randomGraph(60, 0.5, Weights::Small, seed);
    graph = sideBySide(graph, part);
    optimum += bruteForce(part);
  }
  ASSERT_TRUE(policy::isTightlyKnit(graph));
  Context context;
  context.options.without = {Technique::Reductions};
  const auto search = startAuto(graph, context);
  EXPECT_GT(runFor(*search, 20'000'000), 0);
  EXPECT_EQ(search->value(), optimum);
}

/// The first decision leaves six parts, but at times too few branches to renumber for their sake.
TEST(Auto, SplitsJoinedUnionsWhateverTheirFirstBranches) {
  for (std::uint64_t seed = 6; seed < 10; ++seed) {
    const auto [graph, optimum] = joinedUnions(40, seed);
    Context context;
    const auto search = startAuto(graph, context);
    EXPECT_GT(runFor(*search, 200'000'000), 0) << seed;
    EXPECT_EQ(search->value(), optimum) << seed;
  }
}

/// The optimum takes one of the two raised vertices, so it moves with them.
TEST(Auto, IsExactJustUnderAndOverEveryWidth) {
  const std::array<Weight, 6> limits{INT32_MAX, Weight{1} << 61, (Weight{1} << 61) + 2,
                                     INT64_MAX, Weight{1} << 64, kLargestWeight};
  Context context;
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    const Graph graph = seed % 2 == 0 ? randomGraph(230, 0.024, Weights::Tied, seed)
                                      : resourceGraph(200, 25, Weights::Small, seed);
    const Graph modest = raisedTo(graph, 1'000'000, 0);
    const Weight rest = solve(modest).value - modest.weight(0);
    for (const Weight limit : limits) {
      const Graph raised = raisedTo(graph, limit, 0);
      EXPECT_TRUE(
          provesOptimum(*startAuto(raised, context), raised, rest + raised.weight(0), 2'000'000))
          << seed;
    }
  }
  for (const Technique technique :
       {Technique::Struction, Technique::DepthFirst, Technique::Elimination,
        Technique::BranchAndReduce, Technique::CliqueProgram, Technique::LocalSearch}) {
    EXPECT_TRUE(context.statistics.techniqueSeconds[static_cast<std::size_t>(technique)])
        << nameOf(technique);
  }
}

TEST(Auto, GoesOnWhenThereIsNoRoomToReduce) {
  const Graph graph = strip(20, 300, Weights::Small, 1);
  Options options;
  options.memoryLimitBytes = 2 * graph.bytes();
  Solver solver(graph, options);
  solver.advance(400'000);
  const Weight first = solver.progress().value;
  for (int step = 0; step < 10; ++step) ASSERT_TRUE(solver.advance());
  EXPECT_GT(solver.progress().value, first + first / 50);
  EXPECT_LT(solver.progress().bound, graph.totalWeight() / 2);
  EXPECT_FALSE(
      solver.result().statistics.techniqueSeconds[static_cast<std::size_t>(Technique::Reductions)]);
}

/// Closes its proof at an even pace, and counts what it is given in `nodes` or `subproblems`.
template <Work Needed, std::uint64_t Statistics::*Count>
std::unique_ptr<Search> startSteady(const Graph&, Context& context) {
  struct Steady final : Search {
    explicit Steady(std::uint64_t& count) : spent(count) {}
    void advance(Budget& budget) override {
      spent += budget.left();
      budget.spend(budget.left());
      if (spent >= Needed) finish();
    }
    Weight bound() const override { return 1; }
    double closed() const override { return static_cast<double>(spent) / Needed; }
    std::uint64_t& spent;
  };
  return std::make_unique<Steady>(context.statistics.*Count);
}

TEST(Race, GivesItsTimeToWhoeverIsNearerTheEnd) {
  const Graph graph({1}, {});
  Context context;
  const auto race =
      makeRace(graph, context,
               {{std::nullopt, startSteady<1'000'000'000'000, &Statistics::subproblems>},
                {std::nullopt, startSteady<100'000'000, &Statistics::nodes>}});
  runFor(*race, 1'000'000'000);
  ASSERT_TRUE(race->finished());
  EXPECT_GT(context.statistics.subproblems, 0U);
  EXPECT_LT(context.statistics.subproblems, context.statistics.nodes / 10);
}

/// Solves with one borrower, who works a step for each of the lender's. Returns the shares' sizes.
std::vector<std::size_t> sharesOfSolve(const Graph& graph, int steps, Result& result) {
  const Options options;
  Solver lender(graph, options);
  std::optional<Solver> borrower;
  std::optional<Share> share;
  std::vector<std::size_t> sizes;
  for (; steps > 0 && lender.advance(200'000); --steps) {
    if (share && !lender.floorOf(share->id)) share.reset();
    if (!share && (share = lender.lend())) {
      borrower.emplace(*share, options);
      sizes.push_back(share->bytes.size());
    }
    if (!share) continue;
    borrower->raiseFloor(*lender.floorOf(share->id));
    const bool goesOn = borrower->advance(200'000);
    lender.report(share->id, borrower->result().solution, !goesOn);
    if (!goesOn) share.reset();
  }
  result = lender.result();
  return sizes;
}

TEST(Auto, LendsWholeComponents) {
  Graph graph;
  Weight optimum = 0;
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    const Graph part = randomGraph(90, 0.5, Weights::Small, seed);
    graph = sideBySide(graph, part);
    optimum += bruteForce(part);
  }
  Result result;
  const auto sizes = sharesOfSolve(graph, 100'000, result);
  EXPECT_EQ(result.status, Status::Optimal);
  EXPECT_EQ(result.value, optimum);
  ASSERT_FALSE(sizes.empty());
  EXPECT_GT(sizes[0], graph.edgeCount() / 9 * sizeof(Edge));
}

TEST(Auto, LendsTheLocalSearchWhereNoProofIsInSight) {
  const Graph graph = randomGraph(900, 0.1, Weights::Small, 1);
  Result result;
  const auto sizes = sharesOfSolve(graph, 3000, result);
  // Each of them ends, so that its borrower is free for a proof.
  ASSERT_GT(sizes.size(), 1U);
  EXPECT_GT(sizes.back(), graph.edgeCount() * sizeof(Edge));
}

}  // namespace
}  // namespace mwis::test
