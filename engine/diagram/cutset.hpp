#pragma once

#include <vector>

#include "diagram/compiler.hpp"

namespace mwis {

/// An exact node of a relaxed diagram. Every solution passes one of a cutset's nodes.
struct CutNode {
  PathId path;
  /// How many vertices are decided above it.
  std::size_t depth;
  /// No solution through it weighs more, within the subgraph.
  Weight bound;
};

/// In order of depth.
using Cutset = std::vector<CutNode>;

/// The last exact layer of a complete relaxed diagram, with the diagram's bound on each node.
inline Cutset lastExactLayer(const Compiler& compiler) {
  Cutset cutset;
  const Weight bound = compiler.layer().value(0);
  for (const PathId path : compiler.lastExactLayer().paths) {
    cutset.push_back({path, compiler.lastExactLayer().depth, bound});
  }
  return cutset;
}

}  // namespace mwis
