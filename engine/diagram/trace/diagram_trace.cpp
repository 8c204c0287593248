#include "diagram/trace/diagram_trace.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "diagram/ordering/heaviest_first.hpp"
#include "diagram/ordering/registry.hpp"
#include "diagram/trace/node_recorder.hpp"

namespace mwis {
namespace {

constexpr Vertex kMostVerticesWithNodes = 200;
constexpr std::uint64_t kMostNodes = 20'000'000;
constexpr std::uint64_t kMostTracedNodes = 20'000;
constexpr Node kWidestLayer = 200'000;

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

void checkExploreLimit(std::uint64_t count, std::uint64_t limit, const char* unit) {
  if (count <= limit) return;
  throw std::length_error("The diagram is too large to explore: the limit is " +
                          std::to_string(limit) + unit);
}

Trace traceDiagram(const Graph& graph, const Options& options, DiagramKind kind,
                   TraceDetail detail) {
  const bool withNodes = detail == TraceDetail::Nodes;
  checkDiagramOptions(options);
  checkExploreLimit(graph.size(), withNodes ? kMostVerticesWithNodes : kMostExploredVertices,
                    " vertices");

  OrderingNotes notes{{}, std::vector<std::vector<Rival>>(withNodes ? graph.size() : 0)};
  std::unique_ptr<Ordering> ordering = orderingNamed(options.strategy).make({options, &notes});
  if (kind == DiagramKind::Restricted) ordering = std::make_unique<HeaviestFirst>();
  Context context{options, {}};
  Budget budget(0);  // So that the compiler pauses after every layer.
  Subgraph subgraph(graph);
  subgraph.assign(VertexSet::all(graph.size()), budget);
  Compiler compiler(subgraph, context);
  compiler.start({kind, options.width, withNodes}, *ordering);

  Trace trace;
  NodeRecorder recorder(graph, compiler);
  for (std::size_t depth = 0; depth <= graph.size(); ++depth) {
    while (compiler.history().depth() < depth) compiler.compileTopDown(budget);
    checkExploreLimit(compiler.layer().size(), kWidestLayer, " nodes in a layer");
    checkExploreLimit(context.statistics.nodes, withNodes ? kMostTracedNodes : kMostNodes,
                      " nodes");
    if (depth > 0) {
      trace.layers.back().vertex = compiler.history().vertexOf(depth - 1);
      trace.layers.back().reason = ordering->reason();
    }
    TracedLayer& layer = trace.layers.emplace_back();
    layer.width = compiler.layer().size();
    layer.widthBeforeLimit = compiler.sizeBeforeLimit();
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
  return trace;
}

}  // namespace mwis
