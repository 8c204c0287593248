#pragma once

#include <vector>

#include "diagram/trace/diagram_trace.hpp"

namespace mwis {

/// Reads nodes off each layer, and their arcs off the history of the step that led there.
class NodeRecorder {
 public:
  /// The compiler must keep its arcs, and work on the whole graph.
  NodeRecorder(const Graph& graph, const Compiler& compiler) : graph_(graph), compiler_(compiler) {}

  /// Fills in the last of the layers, which is the compiler's current one.
  void record(std::vector<TracedLayer>& layers);

 private:
  /// An arc of the last step, and the path that it ends.
  struct PathArc {
    TracedArc arc;
    PathId path;
  };

  std::vector<PathArc> lastArcs() const;
  void readNodes(TracedLayer& layer);
  void findDropped(const std::vector<PathArc>& arcs, const TracedLayer& above, TracedLayer& layer);
  void followJoins(TracedLayer& layer);

  const Graph& graph_;
  const Compiler& compiler_;
  /// For each path, where it ends in the current layer. Dropped nodes come after the others.
  std::vector<Node> positions_;
  std::vector<PathId> paths_;
};

}  // namespace mwis
