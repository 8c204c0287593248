#include "diagram/node_cover.hpp"
#include "diagram/compiled.hpp"
#include "support/oracle.hpp"

namespace mwis::test {
namespace {

TEST(NodeCover, AdmitsEveryStateThatCanBeatTheFloor) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Graph graph =
        seed % 10 == 0 ? randomGraph(60 + seed / 3, 0.8, Weights::Small, seed) : anyGraph(22, seed);
    const Compiled diagram(graph, diagramOptions("min", 1));
    VertexSet state = VertexSet::all(graph.size());
    for (Vertex vertex = seed % 5; vertex < graph.size(); vertex += 5) state.erase(vertex);
    NodeCover cover;
    cover.start(diagram.subgraph, 6 + bruteForce(graph.induced(state.vertices())));
    EXPECT_TRUE(cover.admits(state.words(), 7)) << seed;
  }
}

TEST(NodeCover, SplitsAWeightBetweenCliques) {
  // With the middle vertex's weight in one piece, no cover of this path costs less than 7.
  const Compiled path({{2, 5, 3}, {{0, 1}, {1, 2}}}, diagramOptions("min", 1));
  NodeCover cover;
  cover.start(path.subgraph, 5);
  EXPECT_FALSE(cover.admits(VertexSet::all(3).words(), 0));
  EXPECT_TRUE(cover.admits(VertexSet::all(3).words(), 1));
}

}  // namespace
}  // namespace mwis::test
