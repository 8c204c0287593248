#include <algorithm>
#include <set>

#include "diagram/compiled.hpp"
#include "diagram/ordering/cluster_count.hpp"
#include "diagram/ordering/features.hpp"
#include "diagram/trace/diagram_trace.hpp"
#include "support/oracle.hpp"

namespace mwis::test {
namespace {

/// Three groups of weights, and a perfect matching. So MIN counts half the states for a vertex
/// whose partner has a layer, and all of them for any other. At width 2, the fixed policy splits
/// off the light group, and the adaptive policy finds all three.
Graph matching() {
  return {{10, 11, 12, 13, 60, 61, 62, 63, 100, 101, 102, 103},
          {{0, 11}, {1, 6}, {2, 3}, {4, 7}, {5, 10}, {8, 9}}};
}

Vertices layerOrder(const Options& options, DiagramKind kind = DiagramKind::Exact) {
  Vertices order;
  for (const TracedLayer& layer :
       traceDiagram(matching(), options, kind, TraceDetail::Widths).layers) {
    if (layer.vertex != kNoVertex) order.push_back(layer.vertex);
  }
  return order;
}

std::vector<Vertices> clustersOf(const Graph& graph, const Options& options) {
  return traceDiagram(graph, options, DiagramKind::Relaxed, TraceDetail::Widths).clusters;
}

TEST(Ordering, GivesTheLayersWorkedOutByHand) {
  const std::pair<const char*, Vertices> expected[] = {
      {"min", {0, 11, 1, 6, 2, 3, 4, 7, 5, 10, 8, 9}},
      {"cbc-fixed", {4, 7, 5, 10, 6, 8, 9, 11, 0, 1, 2, 3}},
      {"cbc-adaptive", {8, 9, 10, 11, 5, 4, 7, 6, 0, 1, 2, 3}},
      {"pas-fixed", {4, 0, 7, 1, 6, 2, 11, 3, 5, 10, 8, 9}},
      {"pas-adaptive", {8, 4, 0, 9, 7, 1, 11, 6, 2, 10, 5, 3}},
      {"pas-vo-fixed", {0, 4, 7, 1, 6, 2, 3, 11, 5, 10, 8, 9}},
      {"pas-vo-adaptive", {0, 4, 8, 7, 9, 1, 6, 11, 2, 3, 5, 10}},
      {"fixed-order", {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}},
  };
  for (const auto& [strategy, order] : expected) {
    EXPECT_EQ(layerOrder(diagramOptions(strategy, 2)), order) << strategy;
  }
}

TEST(Ordering, CanTakeTheLightestClusterFirst) {
  Options options = diagramOptions("cbc-fixed", 2);
  options.clusterOrder = ClusterOrder::Ascending;
  EXPECT_EQ(layerOrder(options), (Vertices{0, 1, 2, 3, 6, 11, 4, 7, 5, 10, 8, 9}));
}

TEST(Ordering, IsByWeightInRestrictedDiagrams) {
  EXPECT_EQ(layerOrder(diagramOptions("cbc-fixed", 2), DiagramKind::Restricted),
            (Vertices{11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0}));
}

std::uint64_t scoreByDefinition(const Graph& graph, const Layer& layer, Vertex vertex,
                                Heuristic heuristic) {
  std::uint64_t score = 0;
  for (Node node = 0; node < layer.size(); ++node) {
    if (!contains(layer.state(node), vertex)) continue;
    if (heuristic == Heuristic::Min) {
      ++score;
      continue;
    }
    for (const Vertex neighbour : graph.neighbours(vertex)) {
      score += contains(layer.state(node), neighbour);
    }
  }
  return score;
}

TEST(Heuristic, PicksTheFirstVertexOfLowestScore) {
  for (const Heuristic heuristic : {Heuristic::Min, Heuristic::Cds}) {
    for (const auto& [size, width] : {std::pair(20, 1), {40, 7}, {64, 300}, {65, 100}, {130, 17}}) {
      Options options = diagramOptions("min", width);
      options.heuristic = heuristic;
      Compiled diagram(randomGraph(size, 0.15, Weights::Small, size), options);
      diagram.start(DiagramKind::Relaxed);
      for (Vertices left = diagram.subgraph.originals(); !left.empty();) {
        std::set<std::pair<std::uint64_t, Vertex>> ranked;
        for (const Vertex vertex : left) {
          ranked.emplace(
              scoreByDefinition(diagram.graph, diagram.compiler.layer(), vertex, heuristic),
              vertex);
        }
        diagram.grow();
        ASSERT_EQ(diagram.compiler.history().vertexOf(size - left.size()), ranked.begin()->second);
        std::erase(left, ranked.begin()->second);
      }
    }
  }
}

TEST(ClusterCount, FollowsThePaper) {
  Options options;
  EXPECT_EQ(clusterCount(ClusterPolicy::Fixed, 14, options), 1);
  EXPECT_EQ(clusterCount(ClusterPolicy::Fixed, 15, options), 2);
  EXPECT_EQ(clusterCount(ClusterPolicy::Adaptive, 55, options), 1);
  EXPECT_EQ(clusterCount(ClusterPolicy::Adaptive, 56, options), 2);
  EXPECT_EQ(clusterCount(ClusterPolicy::Adaptive, 100, options), 3);
  options.width = 128;
  EXPECT_EQ(clusterCount(ClusterPolicy::Fixed, 15, options), 2);
  options.clusters = 20;
  EXPECT_EQ(clusterCount(ClusterPolicy::Adaptive, 100, options), 20);
  EXPECT_EQ(clusterCount(ClusterPolicy::Fixed, 15, options), 15);
  EXPECT_EQ(clusterCount(ClusterPolicy::None, 100, options), 1);
}

TEST(Features, AreMeasuredWithinTheSubproblem) {
  const Graph graph({1, 2, 3, 5, 100}, {{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}, {0, 4}});
  VertexSet part = VertexSet::all(5);
  part.erase(4);
  Budget budget(0);
  Subgraph subgraph(graph);
  subgraph.assign(part, budget);
  Options options;
  options.features = {Feature::Degree, Feature::OwnWeight, Feature::NeighbourhoodWeight,
                      Feature::CoreNumber};
  std::vector<double> values;
  measureFeatures(subgraph, options, values, budget);
  EXPECT_EQ(values, (std::vector<double>{2, 2, 3, 1, 1, 2, 3, 5, 5, 4, 8, 3, 2, 2, 2, 1}));
  options.features = {Feature::OwnWeight};
  options.scaleFeatures = true;
  measureFeatures(subgraph, options, values, budget);
  EXPECT_EQ(values, (std::vector<double>{0, 0.25, 0.5, 1}));
}

TEST(KMeans, MovesItsCentresAndDropsEmptyClusters) {
  Options options = diagramOptions("cbc-fixed", 2);
  // The first centres put 45 with the light vertices.
  EXPECT_EQ(clustersOf({{1, 2, 3, 45, 52, 53, 100}, {}}, options),
            (std::vector<Vertices>{{3, 4, 5, 6}, {0, 1, 2}}));
  options.clusters = 4;
  EXPECT_EQ(clustersOf({{5, 90, 5, 90, 5}, {}}, options),
            (std::vector<Vertices>{{1, 3}, {0, 2, 4}}));
}

TEST(KMeans, SeparatesEqualWeightsByDegree) {
  const Graph star({1, 1, 1, 1}, {{2, 0}, {2, 1}, {2, 3}});
  EXPECT_EQ(clustersOf(star, diagramOptions("cbc-fixed", 2)),
            (std::vector<Vertices>{{0, 1, 3}, {2}}));
}

TEST(Similarity, FindsTwoCliquesJoinedByAnEdge) {
  std::vector<Edge> edges{{0, 1}};
  for (Vertex vertex = 0; vertex < 8; ++vertex) {
    for (Vertex other = vertex + 2; other < 8; other += 2) edges.push_back({vertex, other});
  }
  Options options = diagramOptions("cbc-fixed", 2);
  options.clustering = Clustering::Similarity;
  EXPECT_EQ(clustersOf({{1, 2, 3, 4, 5, 6, 7, 8}, edges}, options),
            (std::vector<Vertices>{{1, 3, 5, 7}, {0, 2, 4, 6}}));
}

}  // namespace
}  // namespace mwis::test
