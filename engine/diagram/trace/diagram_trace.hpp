#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "diagram/compiler.hpp"

namespace mwis {

inline constexpr Vertex kMostExploredVertices = 5'000;

/// Throws std::length_error if the count is over the limit.
void checkExploreLimit(std::uint64_t count, std::uint64_t limit, const char* unit);

struct TracedArc {
  /// A position in the layer above.
  Node from;
  bool take;
  bool onLongestPath = false;
};

struct TracedNode {
  Vertices state;
  Weight value = 0;
  /// How many nodes were merged into it.
  Node mergedFrom = 0;
  /// No path to it passes a merged node.
  bool exact = true;
  bool inCutset = false;
  bool onLongestPath = false;
  std::vector<TracedArc> arcs;
};

struct TracedLayer {
  Node width = 1;
  Node widthBeforeLimit = 1;
  std::vector<TracedNode> nodes;
  /// Those that a restricted diagram had no room for.
  std::vector<TracedNode> dropped;
  /// Decided on the arcs that leave the layer; kNoVertex on the last.
  Vertex vertex = kNoVertex;
  std::vector<Rival> candidates;
  /// Why the vertex was picked.
  std::string reason;
};

struct Trace {
  std::vector<TracedLayer> layers;
  Weight value = 0;
  bool exact = true;
  std::vector<Vertices> clusters;
};

enum class TraceDetail { Widths, Nodes };

/// Records the diagram that a search would compile at its root, without cover pruning. Weights
/// must be positive. Throws std::length_error for a diagram too large to trace.
Trace traceDiagram(const Graph& graph, const Options& options, DiagramKind kind,
                   TraceDetail detail);

}  // namespace mwis
