#include <algorithm>

#include "bound/local_bounds.hpp"
#include "bound/node_cover.hpp"
#include "diagram/compiled.hpp"
#include "diagram/frontier_cutset.hpp"
#include "support/oracle.hpp"

namespace mwis::test {
namespace {

/// The heaviest solution that passes a node, by brute force.
Weight bestThrough(const CutNode& node, const Compiled& diagram) {
  const History& history = diagram.compiler.history();
  VertexSet state = VertexSet::all(diagram.graph.size());
  for (std::size_t step = 0; step < node.depth; ++step) state.erase(history.vertexOf(step));
  Vertices taken;
  history.forEachTaken(node.path, [&](Vertex vertex) {
    taken.push_back(vertex);
    for (const Vertex neighbour : diagram.graph.neighbours(vertex)) state.erase(neighbour);
  });
  EXPECT_TRUE(isIndependent(diagram.graph, taken));
  return diagram.graph.weightOf(taken) + bruteForce(diagram.graph.induced(state.vertices()));
}

/// Visits relaxed diagrams that are not exact.
template <class Visit>
void forEachRelaxedDiagram(Visit visit) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Options options = diagramOptions("min", 1 + seed % 6);
    options.merge = seed % 4 == 0 ? Merge::BorderTie : Merge::SortObj;
    Compiled diagram(anyGraph(20, seed), options);
    diagram.compile(DiagramKind::Relaxed);
    if (!diagram.compiler.exact()) visit(diagram);
  }
}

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

TEST(Cutset, OfEitherKindLiesBelowTheRootAndHoldsAnOptimum) {
  forEachRelaxedDiagram([](const Compiled& diagram) {
    for (const Cutset& cutset :
         {lastExactLayer(diagram.compiler), frontierCutset(diagram.compiler)}) {
      Weight best = 0;
      for (const CutNode& node : cutset) {
        EXPECT_GT(node.depth, 0);
        best = std::max(best, bestThrough(node, diagram));
      }
      EXPECT_TRUE(best == bruteForce(diagram.graph));
    }
  });
}

TEST(LocalBounds, LieBetweenTheBestSolutionThroughANodeAndTheDiagramsBound) {
  int tightened = 0;
  forEachRelaxedDiagram([&](const Compiled& diagram) {
    for (Cutset cutset : {lastExactLayer(diagram.compiler), frontierCutset(diagram.compiler)}) {
      applyLocalBounds(cutset, diagram.compiler, diagram.subgraph);
      for (const CutNode& node : cutset) {
        EXPECT_TRUE(node.bound >= bestThrough(node, diagram));
        EXPECT_TRUE(node.bound <= diagram.compiler.layer().value(0));
        tightened += node.bound < diagram.compiler.layer().value(0);
      }
    }
  });
  EXPECT_GT(tightened, 500);
}

}  // namespace
}  // namespace mwis::test
