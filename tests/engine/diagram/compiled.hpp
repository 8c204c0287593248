#pragma once

#include <memory>
#include <utility>

#include "diagram/compiler.hpp"
#include "diagram/ordering/registry.hpp"

namespace mwis::test {

/// A diagram of a whole graph, with all that a compiler needs kept alive around it.
struct Compiled {
  Compiled(Graph whole, const Options& options)
      : graph(std::move(whole)),
        context{options, {}},
        subgraph(graph),
        ordering(orderingNamed(options.strategy).make({context.options})),
        compiler(subgraph, context) {
    Budget budget(0);
    subgraph.assign(VertexSet::all(graph.size()), budget);
  }

  void start(DiagramKind kind, NodeFilter* filter = nullptr) {
    compiler.start({kind, context.options.width, true, filter}, *ordering);
  }

  /// Builds one more layer, unless the diagram is complete.
  bool grow() {
    const std::size_t depth = compiler.history().depth();
    Budget budget(0);
    while (!compiler.compileTopDown(budget) && compiler.history().depth() == depth) {
    }
    return compiler.history().depth() > depth;
  }

  void compile(DiagramKind kind, NodeFilter* filter = nullptr) {
    start(kind, filter);
    while (grow()) {
    }
  }

  Graph graph;
  Context context;
  Subgraph subgraph;
  std::unique_ptr<Ordering> ordering;
  Compiler compiler;
};

inline Options diagramOptions(std::string_view strategy, std::uint32_t width) {
  Options options;
  options.strategy = strategy;
  options.width = width;
  return options;
}

inline Vertices verticesOf(std::span<const Word> state) {
  Vertices vertices;
  forEachVertex(state, [&](Vertex vertex) { vertices.push_back(vertex); });
  return vertices;
}

}  // namespace mwis::test
