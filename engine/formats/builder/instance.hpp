#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "formats/builder/decimal.hpp"
#include "formats/builder/labels.hpp"
#include "formats/builder/warnings.hpp"
#include "graph/graph.hpp"

namespace mwis {

/// A graph, with what it takes to answer in its owner's terms.
struct Instance {
  Graph graph;
  /// The graph's weights are the user's times 10^scale.
  int scale = 0;
  /// The vertices that had a self-loop, in order. The graph itself has none.
  Vertices loops;
  Labels labels;
  /// Where the file draws the vertices, as x, y, x, y and so on; empty for one that it does not.
  std::vector<std::string> coordinates;

  /// A phrase for people, such as `key "weight"`.
  std::string weightsFrom;
  /// The vertex attributes that could serve as weights.
  std::vector<std::string> weightColumns;
  /// Where integer ids have gaps, the number of vertices that would fill them.
  std::optional<Vertex> fullRange;
  Warnings warnings;

  std::string decimal(Weight weight) const { return formatDecimal(weight, scale); }
};

}  // namespace mwis
