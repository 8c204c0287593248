#pragma once

#include "diagram/compiler.hpp"

namespace mwis {

/// Every exact node at the point where it is merged, or lost in a node that descends from a
/// merge. These lie deeper than the last exact layer, and are never the root. The relaxed diagram
/// must be complete, and have kept its arcs.
Cutset frontierCutset(const Compiler& compiler);

}  // namespace mwis
