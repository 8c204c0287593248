#include "diagram/trace.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "diagram/ordering/heaviest_first.hpp"
#include "diagram/ordering/registry.hpp"

namespace mwis {
namespace {

constexpr Vertex kMostVertices = 5'000;
constexpr Vertex kMostVerticesWithNodes = 200;
constexpr std::uint64_t kMostNodes = 20'000'000;
constexpr std::uint64_t kMostTracedNodes = 20'000;
constexpr Node kWidestLayer = 200'000;

void checkLimit(std::uint64_t count, std::uint64_t limit, const char* unit) {
  if (count <= limit) return;
  throw std::length_error("The diagram is too large to explore: the limit is " +
                          std::to_string(limit) + unit);
}

/// Reads nodes off each layer, and their arcs off the history of the step that led there.
class NodeRecorder {
 public:
  explicit NodeRecorder(const Compiler& compiler) : compiler_(compiler) {}

  void record(std::vector<TracedLayer>& layers) {
    const Layer& layer = compiler_.layer();
    const History& history = compiler_.history();
    std::vector<Node> above =
        std::exchange(positions_, std::vector<Node>(history.pathCount(), kNoNode));
    const std::vector<PathId> pathsAbove = paths_;
    layer.copyPaths(paths_);
    std::vector<TracedNode>& nodes = layers.back().nodes;
    nodes.resize(layer.size());
    for (Node node = 0; node < layer.size(); ++node) {
      positions_[layer.path(node)] = node;
      forEachVertex(layer.state(node), [&](Vertex vertex) { nodes[node].state.push_back(vertex); });
      nodes[node].value = layer.value(node);
    }
    if (history.depth() == 0) return;

    const std::size_t step = history.depth() - 1;
    const auto [first, last] = history.pathsOf(step);
    const auto merged = [&, first = first](PathId path) {
      return path >= first && history.parent(path) == kNoPath;
    };
    const auto joins = history.joinsOf(step);
    for (auto join = joins.rbegin(); join != joins.rend(); ++join) {
      const Node node = positions_[join->loser] = positions_[join->winner];
      if (!merged(join->winner) || merged(join->loser)) continue;
      ++nodes[node].mergedFrom;
      nodes[node].exact = false;
    }

    const auto addArc = [&](PathId from, PathId to, bool take) {
      if (positions_[to] == kNoNode) return;
      TracedNode& node = nodes[positions_[to]];
      node.arcs.push_back({above[from], take});
      node.exact = node.exact && layers[step].nodes[above[from]].exact;
    };
    for (const PathId path : pathsAbove) addArc(path, path, false);
    for (PathId path = first; path < last; ++path) {
      if (!merged(path)) addArc(history.parent(path), path, true);
    }
  }

 private:
  const Compiler& compiler_;
  /// For each path, where it ends in the current layer.
  std::vector<Node> positions_;
  std::vector<PathId> paths_;
};

void markLongestPath(std::vector<TracedLayer>& layers, const Graph& graph) {
  TracedNode* node = layers.back().nodes.data();
  for (auto above = layers.rbegin() + 1; above != layers.rend(); ++above) {
    node->onLongestPath = true;
    const auto arc = std::find_if(node->arcs.begin(), node->arcs.end(), [&](const TracedArc& arc) {
      return above->nodes[arc.from].value + (arc.take ? graph.weight(above->vertex) : 0) ==
             node->value;
    });
    arc->onLongestPath = true;
    node = &above->nodes[arc->from];
  }
  node->onLongestPath = true;
}

}  // namespace

Trace traceDiagram(const Graph& graph, const Options& options, DiagramKind kind,
                   TraceDetail detail) {
  const bool withNodes = detail == TraceDetail::Nodes;
  checkDiagramOptions(options);
  checkLimit(graph.size(), withNodes ? kMostVerticesWithNodes : kMostVertices, " vertices");

  OrderingNotes notes{{}, std::vector<std::vector<Scored>>(withNodes ? graph.size() : 0)};
  std::unique_ptr<Ordering> ordering = orderingNamed(options.strategy).make({options, &notes});
  if (kind == DiagramKind::Restricted) ordering = std::make_unique<HeaviestFirst>();
  Context context{options, {}};
  Budget budget(0);  // So that the compiler pauses after every layer.
  Subgraph subgraph(graph);
  subgraph.assign(VertexSet::all(graph.size()), budget);
  Compiler compiler(subgraph, context);
  compiler.start({kind, options.width, withNodes}, *ordering);

  Trace trace;
  NodeRecorder recorder(compiler);
  for (std::size_t depth = 0; depth <= graph.size(); ++depth) {
    while (compiler.history().depth() < depth) compiler.compileTopDown(budget);
    checkLimit(compiler.layer().size(), kWidestLayer, " nodes in a layer");
    checkLimit(context.statistics.nodes, withNodes ? kMostTracedNodes : kMostNodes, " nodes");
    if (depth > 0) trace.layers.back().vertex = compiler.history().vertexOf(depth - 1);
    trace.layers.push_back(
        {compiler.layer().size(), compiler.sizeBeforeLimit(), {}, kNoVertex, {}});
    if (withNodes) recorder.record(trace.layers);
  }

  if (withNodes) {
    markLongestPath(trace.layers, graph);
    for (Vertex depth = 0; depth < graph.size(); ++depth) {
      trace.layers[depth].candidates = std::move(notes.candidates[trace.layers[depth].vertex]);
    }
  }
  if (kind == DiagramKind::Relaxed && !compiler.exact()) {
    for (TracedNode& node : trace.layers[compiler.lastExactLayer()[0].depth].nodes) {
      node.inCutset = node.exact;
    }
  }
  trace.value = compiler.layer().value(0);
  trace.exact = compiler.exact();
  trace.clusters = std::move(notes.clusters);
  trace.reason = ordering->reason();
  return trace;
}

}  // namespace mwis
