#pragma once

#include "graph/graph.hpp"
#include "search/statistics.hpp"

namespace mwis {

enum class Status { Optimal, Stopped, OutOfMemory };

/// The optimum lies between value and bound. For a vertex cover the bound is the lower one.
struct Progress {
  Weight value = 0;
  Weight bound = 0;
};

struct Result {
  Status status = Status::Stopped;
  Weight value = 0;
  Weight bound = 0;
  /// The bound before any branching.
  Weight rootBound = 0;
  /// In increasing order, and verified against the graph.
  Vertices solution;
  double seconds = 0;
  Statistics statistics;
};

}  // namespace mwis
