#include <algorithm>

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

TEST(Cutset, OfEitherKindLiesBelowTheRootAndLeadsToAnOptimum) {
  int inexact = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Options options = diagramOptions("min", 1 + seed % 6);
    options.merge = seed % 4 == 0 ? Merge::BorderTie : Merge::SortObj;
    Compiled diagram(anyGraph(20, seed), options);
    diagram.compile(DiagramKind::Relaxed);
    if (diagram.compiler.exact()) continue;
    ++inexact;
    for (const Cutset& cutset :
         {diagram.compiler.lastExactLayer(), frontierCutset(diagram.compiler)}) {
      Weight best = 0;
      for (const CutNode& node : cutset) {
        EXPECT_GT(node.depth, 0) << seed;
        best = std::max(best, bestThrough(node, diagram));
      }
      EXPECT_TRUE(best == bruteForce(diagram.graph)) << seed;
    }
  }
  EXPECT_GT(inexact, 100);
}

}  // namespace
}  // namespace mwis::test
