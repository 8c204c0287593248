#pragma once

#include <vector>

#include "graph/graph.hpp"
#include "search/statistics.hpp"

namespace mwis {

/// With Options::solutions, Optimal also means that no solution left out beats one listed.
enum class Status { Optimal, Stopped, OutOfMemory, GapReached, TargetReached };

/// The optimum lies between value and bound. For a vertex cover the bound is the lower one.
struct Progress {
  Weight value = 0;
  Weight bound = 0;
};

struct ListedSolution {
  Weight value = 0;
  Vertices solution;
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
  /// With Options::solutions: the best first, which is `solution`, and all verified.
  std::vector<ListedSolution> solutions;
};

}  // namespace mwis
