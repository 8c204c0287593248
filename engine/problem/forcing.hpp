#pragma once

#include "graph/graph.hpp"
#include "options.hpp"

namespace mwis {

/// What is left to decide once the forced vertices are placed. A vertex cover is described by
/// the independent set that it leaves out.
struct Forcing {
  /// In the set whatever the search finds.
  Vertices taken;
  /// Of positive weight and compatible with `taken`, in the order that the options ask for.
  Vertices free;
  /// The same of weight 0. They improve no set, but a maximal one may need them.
  Vertices weightless;
};

/// Throws Contradiction if no solution can honour the options.
Forcing applyForcing(const Graph& graph, const Options& options);

}  // namespace mwis
