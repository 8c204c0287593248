#pragma once

#include "diagram/cutset.hpp"

namespace mwis {

/// Lowers the bound of each node of a cutset to the longest path through it, or to -1 where the
/// filter left no path. The diagram must be complete, and have kept its arcs.
void applyLocalBounds(Cutset& cutset, const Compiler& compiler, const Subgraph& subgraph);

}  // namespace mwis
