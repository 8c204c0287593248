#include <array>
#include <cmath>

#include "auto/exactness.hpp"
#include "auto/prices/price_search.hpp"
#include "auto/prices/priced_bound.hpp"
#include "graph/random.hpp"
#include "search/loan.hpp"

namespace mwis::test {
namespace {

std::unique_ptr<Search> byPricesAlone(const Graph& graph, Context& context) {
  return makePriceSearch(graph, context, byPricesAlone);
}

TEST(Prices, AreExactOnRandomGraphs) {
  EXPECT_GT(expectExact(
                byPricesAlone, [](std::uint64_t seed) { return anyGraph(30, seed); }, 200),
            50U);
}

TEST(Prices, AreExactOnSparseGraphs) {
  expectExact(
      byPricesAlone, [](std::uint64_t seed) { return sparseGraph(30, seed); }, 100);
}

TEST(Prices, AreExactOnSharedResources) {
  expectExact(
      byPricesAlone,
      [](std::uint64_t seed) {
        return resourceGraph(50, 20, static_cast<Weights>(seed % 5), seed);
      },
      50);
}

TEST(Prices, AreExactAtTheWidestTotal) {
  expectExact(
      byPricesAlone,
      [](std::uint64_t seed) {
        return raisedTo(randomGraph(14, 0.3, Weights::Small, seed), kLargestWeight, 0);
      },
      30);
}

TEST(PricedBound, HoldsForAnyPrices) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Graph graph = anyGraph(14, seed);
    Random random(seed);
    PackingProgram program(std::vector<double>(graph.size(), 1));
    for (const auto [from, to] : edgesOf(graph)) {
      const std::array<double, 5> prices{-1, 0, 0.3 * static_cast<double>(graph.weight(from)),
                                         1e300, std::nan("")};
      program.addLimit(Vertices{from, to}, 1, prices[random.below(prices.size())]);
    }
    PricedBound priced(graph);
    Stages stages;
    Budget budget(1'000'000);
    stages.resume(budget);
    priced.update(program, stages);
    ASSERT_GE(priced.overall(), bruteForce(graph)) << seed;
    for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
      const Branch taking = Branch::on(graph, vertex, true);
      ASSERT_GE(priced.with(vertex), taking.weight + bruteForce(graph.induced(taking.free)))
          << seed;
    }
  }
}

/// Far more vertices than a matrix of bits, or a dense basis, would take.
TEST(Prices, NeedOddCyclesToBoundAGraphWithoutTriangles) {
  constexpr Vertex kCycles = 2000;
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < 5 * kCycles; ++vertex) {
    edges.push_back({vertex, vertex / 5 * 5 + (vertex + 1) % 5});
    if (vertex % 5 == 0 && vertex > 0) edges.push_back({vertex, vertex - 3});
  }
  const Graph graph(std::vector<Weight>(5 * kCycles, 1), edges);
  for (const bool cycles : {true, false}) {
    Context context;
    if (!cycles) context.options.without = {Technique::OddCycles};
    const auto search = byPricesAlone(graph, context);
    runFor(*search, 60'000'000);
    EXPECT_GE(search->ceiling(), 2 * kCycles);
    EXPECT_EQ(search->ceiling() < 2 * kCycles + 20, cycles);
  }
}

}  // namespace
}  // namespace mwis::test
