#include <algorithm>
#include <map>
#include <set>

#include "diagram/compiled.hpp"
#include "diagram/trace/diagram_trace.hpp"
#include "diagram/trace/search_trace.hpp"
#include "solve.hpp"
#include "support/oracle.hpp"

namespace mwis::test {
namespace {

/// Calls `check` with small graphs under every strategy, and with their traces.
template <class Check>
void forEachTrace(Check check) {
  for (std::uint64_t seed = 0; seed < 160; ++seed) {
    const Graph graph = anyGraph(20, seed);
    const Options options =
        diagramOptions(orderings()[seed % orderings().size()].name, 1 + seed % 4);
    SCOPED_TRACE(seed);
    check(graph, options, traceSearch(graph, options));
  }
}

TEST(SearchTrace, IsTheSearchThatSolves) {
  forEachTrace([](const Graph& graph, const Options& options, const SearchTrace& trace) {
    const Weight optimum = bruteForce(graph);
    ASSERT_TRUE(trace.finished);
    EXPECT_EQ(trace.steps.size(), solve(graph, options).statistics.subproblems);
    for (const TracedStep& step : trace.steps) {
      EXPECT_TRUE(isIndependent(graph, step.solution));
      EXPECT_TRUE(graph.weightOf(step.solution) == step.best && step.bound >= optimum);
      EXPECT_EQ(step.best == step.bound, &step == &trace.steps.back());
    }
  });
}

TEST(SearchTrace, TakesTheOpenSubproblemOfLowestRank) {
  forEachTrace([](const Graph&, const Options&, const SearchTrace& trace) {
    for (std::size_t done = 0; done < trace.steps.size(); ++done) {
      std::set<std::size_t> ranks;
      for (const TracedSubproblem& other : trace.subproblems) {
        if (other.opened <= done && other.closed > done) ranks.insert(other.rank);
      }
      EXPECT_EQ(trace.subproblems[trace.steps[done].subproblem].rank, *ranks.begin());
    }
  });
}

TEST(SearchTrace, GivesTrueReasonsForClosing) {
  std::set<Closure> seen;
  forEachTrace([&](const Graph& graph, const Options& options, const SearchTrace& trace) {
    for (const TracedSubproblem& subproblem : trace.subproblems) {
      if (trace.steps.empty()) return;
      const Closure closure = *seen.insert(subproblem.closure.value()).first;
      const TracedStep& step = trace.steps[subproblem.closed - 1];
      const Graph part = graph.induced(subproblem.state.vertices());
      if (closure == Closure::InheritedBound) {
        EXPECT_TRUE(subproblem.bound <= step.best);
        EXPECT_TRUE(subproblem.bound > trace.steps[subproblem.closed - 2].best);
        continue;
      }
      EXPECT_EQ(subproblem.value + bruteForce(part) <= step.best && step.upper <= step.best,
                closure != Closure::Branched);
      const Trace lower = traceDiagram(part, options, DiagramKind::Restricted, TraceDetail::Widths);
      EXPECT_TRUE(subproblem.value + lower.value == step.lower);
      ASSERT_EQ(lower.exact, closure == Closure::ExactRestricted);
      if (lower.exact) continue;
      const Trace upper = traceDiagram(part, options, DiagramKind::Relaxed, TraceDetail::Widths);
      EXPECT_TRUE(subproblem.value + upper.value == step.upper);
      EXPECT_EQ(upper.exact, closure == Closure::ExactRelaxed);
    }
  });
  EXPECT_EQ(seen.size(), 5);
}

TEST(SearchTrace, KeepsTheBeginningOfALongSearch) {
  const SearchTrace trace =
      traceSearch(randomGraph(200, 0.1, Weights::Small, 1), diagramOptions("min", 10));
  EXPECT_FALSE(trace.finished);
  EXPECT_LT(trace.subproblems.size(), 5'100);
  EXPECT_FALSE(trace.subproblems.back().closure);
}

TEST(DiagramTrace, ShowsWhatARestrictedLayerDropped) {
  std::size_t dropped = 0;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const Graph graph = anyGraph(20, seed);
    const auto layers = traceDiagram(graph, diagramOptions("min", 1 + seed % 5),
                                     DiagramKind::Restricted, TraceDetail::Nodes)
                            .layers;
    for (std::size_t depth = 1; depth < layers.size(); ++depth) {
      const TracedLayer& above = layers[depth - 1];
      std::map<Vertices, Weight> children;
      for (const TracedNode& node : above.nodes) {
        Vertices state = node.state;
        const bool held = std::erase(state, above.vertex) > 0;
        children[state] = std::max(children[state], node.value);
        if (!held) continue;
        for (const Vertex neighbour : graph.neighbours(above.vertex)) std::erase(state, neighbour);
        children[state] = std::max(children[state], node.value + graph.weight(above.vertex));
      }
      for (const TracedNode& node : layers[depth].nodes) children.erase(node.state);
      ASSERT_EQ(layers[depth].dropped.size(), children.size());
      for (const TracedNode& node : layers[depth].dropped) {
        EXPECT_TRUE(children.at(node.state) == node.value && !node.arcs.empty());
        ++dropped;
      }
    }
  }
  EXPECT_GT(dropped, 100);
}

}  // namespace
}  // namespace mwis::test
