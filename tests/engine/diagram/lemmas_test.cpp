#include <set>

#include "diagram/compiled.hpp"
#include "diagram/trace/diagram_trace.hpp"
#include "support/oracle.hpp"

namespace mwis::test {
namespace {

Trace exactDiagram(const Graph& graph, const char* strategy) {
  return traceDiagram(graph, diagramOptions(strategy, 2), DiagramKind::Exact, TraceDetail::Nodes);
}

TEST(Lemma, NodesHaveTheSameCompletionsOnlyIfTheyAreOneNode) {
  using Completions = std::set<std::uint32_t>;
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    const Trace trace = exactDiagram(anyGraph(12, seed), "min");
    std::vector<Completions> below{{0}};
    for (std::size_t depth = trace.layers.size() - 1; depth > 0; --depth) {
      std::vector<Completions> above(trace.layers[depth - 1].width);
      for (Node node = 0; node < below.size(); ++node) {
        for (const TracedArc& arc : trace.layers[depth].nodes[node].arcs) {
          for (const auto rest : below[node]) above[arc.from].insert(2 * rest + arc.take);
        }
      }
      EXPECT_EQ(std::set(above.begin(), above.end()).size(), above.size()) << seed;
      below = above;
    }
  }
}

TEST(Lemma, WidthsAtMostDoubleFromTheBottomAndPeakAtHalfTheVertices) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Graph graph = anyGraph(16, seed);
    const Trace trace = exactDiagram(graph, seed % 2 == 0 ? "fixed-order" : "cbc-fixed");
    for (Vertex left = 0; left <= graph.size(); ++left) {
      const Node width = trace.layers[graph.size() - left].width;
      EXPECT_LE(width, 1U << left) << seed;
      EXPECT_LE(width, 1U << graph.size() / 2) << seed;
    }
  }
}

TEST(Lemma, FourteenVerticesCanBeTooManyForWidthOneHundred) {
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < 7; ++vertex) edges.push_back({vertex, vertex + 7});
  const Graph graph(std::vector<Weight>(14, 1), edges);
  EXPECT_EQ(exactDiagram(graph, "fixed-order").layers[7].width, 128);
  for (const auto kind : {DiagramKind::Restricted, DiagramKind::Relaxed}) {
    EXPECT_FALSE(
        traceDiagram(graph, diagramOptions("fixed-order", 100), kind, TraceDetail::Widths).exact);
  }
}

/// Checks a node against its arcs, and returns how many of them are on the longest path.
int checkArcs(const TracedNode& node, const TracedLayer& above, const Graph& graph) {
  Weight longest = -1;
  std::set<Vertex> reachable;
  bool exact = node.mergedFrom == 0;
  int marked = 0;
  for (const TracedArc& arc : node.arcs) {
    const TracedNode& parent = above.nodes[arc.from];
    longest = std::max(longest, parent.value + (arc.take ? graph.weight(above.vertex) : 0));
    for (const Vertex vertex : parent.state) {
      if (vertex != above.vertex && !(arc.take && graph.adjacent(vertex, above.vertex))) {
        reachable.insert(vertex);
      }
    }
    exact = exact && parent.exact;
    marked += arc.onLongestPath && parent.onLongestPath && node.onLongestPath;
  }
  EXPECT_TRUE(node.value == longest);
  EXPECT_EQ(node.state, Vertices(reachable.begin(), reachable.end()));
  EXPECT_EQ(node.exact, exact);
  return marked;
}

TEST(Trace, HasArcsThatExplainEveryNode) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = anyGraph(16, seed);
    Options options = diagramOptions("pas-fixed", 1 + seed % 5);
    options.merge = seed % 2 == 0 ? Merge::BorderTie : Merge::SortObj;
    const auto kind = static_cast<DiagramKind>(seed % 3);
    const Trace trace = traceDiagram(graph, options, kind, TraceDetail::Nodes);
    bool mergedYet = false;
    for (Vertex depth = 1; depth <= graph.size(); ++depth) {
      const TracedLayer& layer = trace.layers[depth];
      int marked = 0;
      bool merged = false;
      for (const TracedNode& node : layer.nodes) {
        marked += checkArcs(node, trace.layers[depth - 1], graph);
        merged = merged || node.mergedFrom > 0;
      }
      EXPECT_EQ(marked, 1);
      EXPECT_EQ(merged, kind == DiagramKind::Relaxed && layer.widthBeforeLimit > layer.width);
      EXPECT_EQ(trace.layers[depth - 1].nodes[0].inCutset, merged && !mergedYet && depth > 1);
      mergedYet = mergedYet || merged;
    }
  }
}

}  // namespace
}  // namespace mwis::test
