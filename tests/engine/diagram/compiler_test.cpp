#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "diagram/compiled.hpp"
#include "support/oracle.hpp"

namespace mwis::test {
namespace {

using Nodes = std::map<Vertices, Weight>;

Nodes nodesOf(const Layer& layer) {
  Nodes nodes;
  for (Node node = 0; node < layer.size(); ++node) {
    nodes[verticesOf(layer.state(node))] = layer.value(node);
  }
  EXPECT_EQ(nodes.size(), layer.size()) << "two nodes have the same state";
  return nodes;
}

void add(Nodes& nodes, const Vertices& state, Weight value) {
  nodes[state] = std::max(nodes[state], value);
}

/// The next layer by the definition, with no limit on its width.
Nodes expanded(const Nodes& nodes, Vertex vertex, const Graph& graph) {
  Nodes children;
  for (auto [state, value] : std::vector<std::pair<Vertices, Weight>>(nodes.begin(), nodes.end())) {
    const bool holds = std::erase(state, vertex) > 0;
    add(children, state, value);
    std::erase_if(state, [&](Vertex other) { return graph.adjacent(vertex, other); });
    if (holds) add(children, state, value + graph.weight(vertex));
  }
  return children;
}

std::vector<Weight> bestValues(const Nodes& nodes, std::size_t count) {
  std::vector<Weight> values;
  for (const auto& [state, value] : nodes) values.push_back(value);
  std::sort(values.begin(), values.end(), std::greater());
  values.resize(std::min(count, values.size()));
  return values;
}

/// Merges the nodes whose values lie in a range.
void merge(Nodes& nodes, Weight least, Weight most) {
  std::set<Vertex> united;
  Weight largest = -1;
  std::erase_if(nodes, [&](const auto& node) {
    if (node.second < least || node.second > most) return false;
    united.insert(node.first.begin(), node.first.end());
    largest = std::max(largest, node.second);
    return true;
  });
  if (largest >= 0) add(nodes, {united.begin(), united.end()}, largest);
}

/// Shows each layer of many diagrams beside the unlimited layer that it came from.
void forEachLayer(DiagramKind kind, Merge rule,
                  const std::function<void(Nodes, Nodes, Node)>& check) {
  for (const Vertex size : {9, 20, 64, 65, 129}) {
    for (int seed = 0; seed < 10; ++seed) {
      Options options = diagramOptions("min", 1 + seed * seed);
      options.merge = rule;
      const double density = size > 20 && kind == DiagramKind::Exact ? 0.85 : 0.4;
      Compiled diagram(randomGraph(size, density, static_cast<Weights>(seed % 5), seed), options);
      diagram.start(kind);
      Nodes above = nodesOf(diagram.compiler.layer());
      for (std::size_t step = 0; diagram.grow(); ++step) {
        const Nodes full =
            expanded(above, diagram.compiler.history().vertexOf(step), diagram.graph);
        ASSERT_EQ(diagram.compiler.sizeBeforeLimit(), full.size());
        above = nodesOf(diagram.compiler.layer());
        check(full, above, options.width);
      }
    }
  }
}

TEST(Layer, FollowsTheDefinitionWhenExact) {
  forEachLayer(DiagramKind::Exact, Merge::SortObj,
               [](const Nodes& full, const Nodes& built, Node) { ASSERT_TRUE(built == full); });
}

TEST(Layer, KeepsTheBestNodesWhenRestricted) {
  forEachLayer(DiagramKind::Restricted, Merge::SortObj,
               [](const Nodes& full, const Nodes& built, Node width) {
                 ASSERT_TRUE(std::includes(full.begin(), full.end(), built.begin(), built.end()));
                 ASSERT_TRUE(bestValues(built, full.size()) == bestValues(full, width));
               });
}

TEST(Layer, MergesTheWorstNodesByEitherRule) {
  for (const Merge rule : {Merge::SortObj, Merge::BorderTie}) {
    int ties = 0;
    forEachLayer(DiagramKind::Relaxed, rule, [&](Nodes full, const Nodes& built, Node width) {
      ASSERT_LE(built.size(), width);
      if (full.size() > width) {
        const auto values = bestValues(full, width);
        const bool tie = width > 1 && values[width - 2] == values[width - 1];
        ties += tie;
        if (tie && rule == Merge::SortObj) {  // Any of the tied nodes may stay.
          ASSERT_TRUE(bestValues(built, width - 1) == bestValues(full, width - 1));
          return;
        }
        if (tie) merge(full, 0, values.back() - 1);
        merge(full, tie ? values.back() : 0, values.back());
      }
      ASSERT_TRUE(built == full);
    });
    EXPECT_GT(ties, 100);
  }
}

TEST(Compiler, EnclosesTheOptimum) {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Options options = diagramOptions(orderings()[seed % orderings().size()].name, 1 + seed % 7);
    options.merge = seed % 3 == 0 ? Merge::BorderTie : Merge::SortObj;
    Compiled diagram(anyGraph(22, seed), options);
    const Weight optimum = bruteForce(diagram.graph);
    for (const auto kind : {DiagramKind::Exact, DiagramKind::Restricted, DiagramKind::Relaxed}) {
      diagram.compile(kind);
      const Weight value = diagram.compiler.layer().value(0);
      const bool exact = diagram.compiler.exact();
      EXPECT_TRUE(exact || kind != DiagramKind::Exact) << seed;
      EXPECT_TRUE(exact                          ? value == optimum
                  : kind == DiagramKind::Relaxed ? value >= optimum
                                                 : value <= optimum)
          << seed;
    }
  }
}

TEST(Compiler, RefusesALayerThatOutgrowsTheMemoryLimit) {
  Options options = diagramOptions("min", 1);
  options.memoryLimitBytes = 100'000;
  Compiled diagram(randomGraph(80, 0.1, Weights::Small, 1), options);
  EXPECT_THROW(diagram.compile(DiagramKind::Exact), std::bad_alloc);
}

}  // namespace
}  // namespace mwis::test
