#include "auto/depth_first/depth_first.hpp"

#include "auto/depth_first/settle.hpp"
#include "auto/depth_first/unit_propagation.hpp"
#include "auto/exactness.hpp"

namespace mwis::test {
namespace {

TEST(DepthFirst, IsExactWithAndWithoutUnitPropagation) {
  expectExact(makeDepthFirstSearch, upTo36, 300);
  expectExact(makeDepthFirstSearch, upTo36, 300, {Technique::UnitPropagation});
}

/// Checks at every allowance near the optimum that what has been paid for cannot outweigh it.
/// Returns how many vertices propagation paid for.
Vertex paidByPropagation(const Graph& graph) {
  const BitGraph<1, std::int64_t> bits{Matrix(graph)};
  GreedyCover cover(bits);
  UnitPropagation propagation(bits);
  const auto all = Bits<1>::all(graph.size());
  const auto optimum = static_cast<std::int64_t>(bruteForce(graph));
  Vertex paid = 0;
  for (const std::int64_t allowance : {optimum / 2, optimum * 3 / 4, optimum - 1}) {
    Budget budget(0);
    const auto uncovered = cover.cover(all, allowance, budget);
    const auto left = propagation.tighten(cover.cliques(), all, uncovered, budget);
    EXPECT_LE(bruteForce(graph.induced((all - left).vertices())), allowance);
    paid += uncovered.count() - left.count();
  }
  return paid;
}

TEST(UnitPropagation, PaysForMoreVerticesAndNeverTooMany) {
  for (const Weights weights : {Weights::Unit, Weights::Tied, Weights::Small}) {
    Vertex paid = 0;
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
      SCOPED_TRACE(seed);
      paid += paidByPropagation(randomGraph(32, 0.25 + 0.05 * (seed % 4), weights, seed));
    }
    // With unit weights no vertex can simply join a clique, so each of these took a conflict.
    EXPECT_GT(paid, 200U);
  }
}

TEST(Settle, KeepsTheOptimum) {
  Vertex taken = 0;
  Vertex dropped = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Graph graph = randomGraph(24, 0.13, static_cast<Weights>(seed % 3), seed);
    auto left = Bits<1>::all(graph.size());
    Budget budget(0);
    const Vertices settled = settle(BitGraph<1, Weight>{Matrix(graph)}, left, budget).vertices();
    EXPECT_EQ(graph.weightOf(settled) + bruteForce(graph.induced(left.vertices())),
              bruteForce(graph))
        << seed;
    taken += settled.size();
    dropped += graph.size() - left.count() - settled.size();
  }
  EXPECT_GT(std::min(taken, dropped), 500U);
}

TEST(DepthFirst, SettlesLooseEndsAndStaysExact) {
  const Draw sparse = [](std::uint64_t seed) { return sparseGraph(30, seed); };
  EXPECT_LT(expectExact(makeDepthFirstSearch, sparse, 200),
            expectExact(makeDepthFirstSearch, sparse, 200, {Technique::Reductions}));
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

TEST(DepthFirst, SplitsWhatFallsApartAfterABranch) {
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    const auto [graph, optimum] = joinedUnions(30, seed);
    Context context;
    ASSERT_TRUE(provesOptimum(*makeDepthFirstSearch(graph, context), graph, optimum, 200'000));
    EXPECT_LT(context.statistics.nodes, 100'000U);
  }
}

}  // namespace
}  // namespace mwis::test
