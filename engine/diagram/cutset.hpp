#pragma once

#include <cstddef>
#include <vector>

#include "diagram/layer/history.hpp"

namespace mwis {

/// An exact node of a relaxed diagram.
struct CutNode {
  PathId path;
  /// How many vertices are decided above it.
  std::size_t depth;
};

/// Nodes below the root, in order of depth, of which one leads to an optimum.
using Cutset = std::vector<CutNode>;

}  // namespace mwis
