#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "diagram/subproblem.hpp"
#include "options.hpp"

namespace mwis {

enum class Closure {
  /// A diagram of it was exact.
  ExactRestricted,
  ExactRelaxed,
  /// Its relaxed diagram could not beat the best solution.
  RelaxedBound,
  /// While it waited, the best solution reached the bound that it had from its parent.
  InheritedBound,
  Branched
};

struct TracedSubproblem : Subproblem {
  /// How many steps had been taken when it was opened. The last of them was its parent's.
  std::size_t opened = 0;
  /// The same for its closing.
  std::size_t closed = 0;
  /// Empty while it is open.
  std::optional<Closure> closure;
  /// Of two that are open, the queue gives out the one with the lower rank first.
  std::size_t rank = 0;
};

/// The solving of one subproblem.
struct TracedStep {
  std::size_t subproblem = 0;
  /// Its value plus the longest path of its restricted diagram, and of its relaxed one.
  Weight lower = 0;
  std::optional<Weight> upper;
  /// The whole search's, afterwards.
  Weight best = 0;
  Vertices solution;
  Weight bound = 0;
};

struct SearchTrace {
  /// In the order that they were opened.
  std::vector<TracedSubproblem> subproblems;
  std::vector<TracedStep> steps;
  /// Otherwise the search was too long, and this is its beginning.
  bool finished = false;
};

/// Records a search without cover pruning. Weights must be positive. Throws std::length_error for
/// a graph too large to trace.
SearchTrace traceSearch(const Graph& graph, const Options& options);

}  // namespace mwis
