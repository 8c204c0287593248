#include <array>

#include "auto/exactness.hpp"
#include "auto/reduce/branch_and_reduce.hpp"
#include "auto/reduce/reducing_search.hpp"
#include "graph/random.hpp"

namespace mwis::test {
namespace {

constexpr std::array<Rule, 6> kRules{takeHeavyVertex,   transferSimplicial, removeDominated,
                                     shrinkByStruction, mergeTwin,          removeUnconfined};

Kernel kernelOf(const Graph& graph, const Reductions& reductions, Work step = 1'000'000) {
  Context context;
  Reducer reducer(graph, context, reductions);
  while (true) {
    Budget budget(step);
    if (auto kernel = reducer.advance(budget)) return std::move(*kernel);
  }
}

std::size_t sizeOf(const Kernel& kernel) {
  std::size_t size = 0;
  for (const Component& component : kernel.components) size += component.names.size();
  return size;
}

/// Checks that what is left has the same optimum, and that each single vertex lifts exactly.
void expectEquivalent(const Graph& graph, const Kernel& kernel) {
  Weight optimum = kernel.offset;
  Weight room = kLargestWeight - kernel.offset;
  for (const auto& [part, names] : kernel.components) {
    for (Vertex vertex = 0; vertex < part.size(); ++vertex) {
      ASSERT_GT(part.weight(vertex), 0);
      ASSERT_GE(room -= part.weight(vertex), 0);
      const Vertices lifted = kernel.lift({names[vertex]});
      ASSERT_TRUE(isIndependent(graph, lifted));
      ASSERT_EQ(graph.weightOf(lifted), part.weight(vertex) + kernel.offset);
    }
    optimum += bruteForce(part);
  }
  ASSERT_EQ(optimum, bruteForce(graph));
}

/// Returns how many vertices went.
std::size_t expectSound(const Reductions& reductions, Draw draw, std::uint64_t graphs) {
  std::size_t removed = 0;
  for (std::uint64_t seed = 0; seed < graphs; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = draw(seed);
    const Kernel kernel = kernelOf(graph, reductions, seed % 3 == 0 ? 50 : 1'000'000);
    expectEquivalent(graph, kernel);
    removed += graph.size() - sizeOf(kernel);
  }
  return removed;
}

Graph mixed(std::uint64_t seed) {
  return seed % 2 == 0 ? sparseGraph(18, seed) : anyGraph(14, seed);
}

void expectSound(Rule rule) { EXPECT_GT(expectSound({.rules = {&rule, 1}}, mixed, 1500), 200U); }

TEST(Rules, HeavyVertex) { expectSound(takeHeavyVertex); }
TEST(Rules, Simplicial) { expectSound(transferSimplicial); }
TEST(Rules, Domination) { expectSound(removeDominated); }
TEST(Rules, Unconfined) { expectSound(removeUnconfined); }
TEST(Rules, Twins) { expectSound(mergeTwin); }
TEST(Rules, Folding) { expectSound(foldNeighbourhood); }
TEST(Rules, Struction) { expectSound(shrinkByStruction); }

TEST(Rules, UnconfinedGoesBeyondDomination) {
  const std::array<Rule, 2> rules{removeDominated, removeUnconfined};
  const Draw draw = [](std::uint64_t seed) {
    return randomGraph(24, 0.2, static_cast<Weights>(seed % 3), seed);
  };
  EXPECT_GT(expectSound({.rules = rules}, draw, 300),
            expectSound({.rules = std::span(rules).first(1)}, draw, 300) + 100);
}

Graph stubborn(std::uint64_t seed) {
  return randomGraph(34, 0.25, static_cast<Weights>(seed % 5), seed);
}

TEST(CyclicStruction, IsSoundAndLeavesLessThanThePlainRules) {
  EXPECT_GT(expectSound({kRules, false, 16, 64}, stubborn, 60),
            expectSound({kRules}, stubborn, 60) + 100);
}

TEST(Struction, KeepsAKernelsTotalWithinTheWidestWeight) {
  const Draw draw = [](std::uint64_t seed) {
    return raisedTo(randomGraph(30, 0.2, Weights::Small, seed), kLargestWeight, seed % 30);
  };
  EXPECT_GT(expectSound({kRules, true, 16, 64}, draw, 100), 1000U);
  const Rule alone = shrinkByStruction;
  EXPECT_GT(expectSound({.rules = {&alone, 1}}, draw, 300), 1000U);
}

TEST(Simplicial, LeavesNothingOfIntervalsAtAnyDegree) {
  constexpr Vertex kSize = 1500;
  Random random(1);
  std::vector<Weight> weights;
  std::vector<Vertex> ends;
  std::vector<Edge> edges;
  for (Vertex start = 0; start < kSize; ++start) {
    weights.push_back(1 + random.below(100));
    ends.push_back(std::min(kSize, start + 150 + random.below(100)));
    for (Vertex other = start + 1; other < ends.back(); ++other) edges.push_back({start, other});
  }
  std::vector<Weight> best(kSize + 1, 0);
  for (Vertex start = kSize; start-- > 0;)
    best[start] = std::max(best[start + 1], weights[start] + best[ends[start]]);
  const Rule rule = transferSimplicial;
  const Kernel kernel = kernelOf({weights, edges}, {.rules = {&rule, 1}});
  EXPECT_EQ(sizeOf(kernel), 0U);
  EXPECT_EQ(kernel.offset, best[0]);
}

TEST(Twins, AreMergedBesideHubs) {
  std::vector<Edge> edges;
  for (Vertex vertex = 3; vertex < 3000; ++vertex) {
    edges.insert(edges.end(), {{vertex, vertex % 3}, {vertex, (vertex + 1) % 3}});
  }
  const Rule rule = mergeTwin;
  EXPECT_EQ(sizeOf(kernelOf({std::vector<Weight>(3000, 1), edges}, {.rules = {&rule, 1}})), 6U);
}

TEST(CriticalSet, IsPartOfAnOptimum) {
  EXPECT_GT(
      expectSound(
          {.criticalSet = true}, [](std::uint64_t seed) { return sparseGraph(16, seed); }, 500),
      1000U);
}

TEST(CriticalSet, BreaksTheTieInAnEvenCycle) {
  const Graph cycle({1, 1, 1, 1, 1, 1}, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}});
  EXPECT_EQ(kernelOf(cycle, {.criticalSet = true}).offset, 3);
}

TEST(ListCover, BoundsTheOptimum) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    const Graph graph = anyGraph(20, seed);
    ListCover cover;
    std::optional<Weight> bound;
    while (!bound) {
      Budget budget(100);
      bound = cover.advance(graph, budget);
    }
    ASSERT_GE(*bound, bruteForce(graph)) << seed;
    ASSERT_EQ(*bound == graph.totalWeight(), graph.edgeCount() == 0) << seed;
  }
}

std::unique_ptr<Search> branch(const Graph& graph, Context& context) {
  return makeBranchingSearch(
      graph, context, [](const Graph& rest, Vertices changed, Context& inner) {
        return makeReducingSearch(rest, inner, {.rules = kRules, .changed = std::move(changed)},
                                  branch);
      });
}

TEST(BranchAndReduce, ProvesTheOptimumOverComponentsAndFloors) {
  const auto nodes = expectExact(
      [](const Graph& graph, Context& context) {
        return makeReducingSearch(graph, context, {kRules}, branch);
      },
      [](std::uint64_t seed) { return sideBySide(anyGraph(22, seed), anyGraph(22, seed + 1000)); },
      300);
  EXPECT_GT(nodes, 100U);
}

}  // namespace
}  // namespace mwis::test
