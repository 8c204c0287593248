#include "auto/elimination/elimination_search.hpp"
#include "auto/elimination/exact_diagram.hpp"
#include "auto/exactness.hpp"

namespace mwis::test {
namespace {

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
  EXPECT_TRUE(search->gaveUp());
}

}  // namespace
}  // namespace mwis::test
