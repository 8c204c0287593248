#include "auto/exactness.hpp"
#include "auto/groups/group_search.hpp"
#include "auto/groups/partition.hpp"
#include "auto/groups/transversal.hpp"
#include "graph/random.hpp"

namespace mwis::test {
namespace {

/// Vertex v is in the clique v % count. If `planted`, the first of each are independent.
Graph grouped(Vertex count, Vertex size, double density, bool planted, std::uint64_t seed) {
  Random random(seed);
  std::vector<Edge> edges;
  for (Vertex vertex = planted ? count : 0; vertex < count * size; ++vertex) {
    for (Vertex other = 0; other < vertex; ++other) {
      if (other % count == vertex % count || random.chance(density))
        edges.push_back({vertex, other});
    }
  }
  return {std::vector<Weight>(count * size, 1), edges};
}

Transversal::Outcome decide(const Graph& graph, Vertex count, std::uint64_t& conflicts) {
  std::vector<Vertices> groups(count);
  for (Vertex vertex = graph.size(); vertex-- > 0;) groups[vertex % count].push_back(vertex);
  Transversal transversal(graph, groups);
  auto outcome = Transversal::Outcome::Unknown;
  while (outcome == Transversal::Outcome::Unknown) {
    Budget budget(500);
    outcome = transversal.advance(budget);
  }
  if (outcome == Transversal::Outcome::Found) {
    EXPECT_EQ(transversal.taken().size(), count);
    EXPECT_TRUE(isIndependent(graph, transversal.taken()));
  }
  conflicts += transversal.conflicts();
  return outcome;
}

TEST(Transversal, AgreesWithBruteForce) {
  int found = 0;
  std::uint64_t conflicts = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Vertex count = 4 + seed % 7;
    const Vertex size = 1 + seed % 5;
    const Graph graph = grouped(count, size, 0.55 * size / count, false, seed);
    const bool exists = decide(graph, count, conflicts) == Transversal::Outcome::Found;
    ASSERT_EQ(exists, bruteForce(graph) == count) << seed;
    found += exists;
  }
  EXPECT_GT(found, 100);
  EXPECT_LT(found, 500);
  EXPECT_GT(conflicts, 1000U);
}

TEST(Transversal, FindsAPlantedSetAfterForgettingNogoods) {
  std::uint64_t conflicts = 0;
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    EXPECT_EQ(decide(grouped(26, 12, 0.18, true, seed), 26, conflicts), Transversal::Outcome::Found)
        << seed;
  }
  EXPECT_GT(conflicts, 16'000U);
}

TEST(Partition, HoldsEveryVertexInOneCliqueAndNeverGrows) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Graph graph = anyGraph(40, seed);
    Partition partition(graph, seed);
    for (std::size_t passes = 0, fewest = graph.size(); passes < 20;) {
      Budget budget(500);
      if (!partition.advance(budget)) continue;
      ++passes;
      ASSERT_LE(partition.groups().size(), std::exchange(fewest, partition.groups().size()));
      std::vector<int> seen(graph.size(), 0);
      for (const Vertices& group : partition.groups()) {
        ASSERT_EQ(graph.induced(group).edgeCount(), group.size() * (group.size() - 1) / 2);
        for (const Vertex member : group) ++seen[member];
      }
      ASSERT_EQ(seen, std::vector<int>(graph.size(), 1));
    }
  }
}

TEST(OneOfEach, BoundsAndSolvesGraphsOfSmallWeights) {
  int proved = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Graph graph =
        randomGraph(1 + seed % 30, 0.12, seed % 2 == 0 ? Weights::Unit : Weights::Tied, seed);
    const Weight optimum = bruteForce(graph);
    Context context;
    const auto search = makeTransversalSearch(graph, context);
    search->raiseFloor(optimum - 1);
    runFor(*search, 100'000'000);
    ASSERT_GE(search->ceiling(), optimum) << seed;
    ASSERT_TRUE(isIndependent(graph, search->solution())) << seed;
    proved += search->finished();
  }
  EXPECT_GT(proved, 100);
}

TEST(OneOfEach, FindsGroupsThatTheNumberingHides) {
  const Graph graph = grouped(22, 12, 0.17, true, 1);
  Context context;
  const auto search = makeTransversalSearch(graph, context);
  search->raiseFloor(20);
  runFor(*search, 1'000'000'000);
  EXPECT_TRUE(search->finished());
  EXPECT_EQ(search->value(), 22);
}

TEST(GroupOrder, IsExactOnWeightedGroups) {
  expectExact(
      makeGroupOrderSearch,
      [](std::uint64_t seed) {
        return Graph(randomGraph(48, 0, static_cast<Weights>(seed % 5), seed).weights(),
                     edgesOf(grouped(6, 8, 0.2, false, seed)));
      },
      50);
}

TEST(GroupOrder, GivesUpWhereCliquesComeByChance) {
  const Graph graph = randomGraph(200, 0.3, Weights::Unit, 1);
  Context context;
  const auto search = makeGroupOrderSearch(graph, context);
  runFor(*search, 10'000'000);
  EXPECT_TRUE(search->gaveUp());
}

}  // namespace
}  // namespace mwis::test
