#pragma once

#include <memory>
#include <vector>

#include "search/search.hpp"

namespace mwis {

struct Entrant {
  /// What its time is booked to, unless its own parts do that.
  std::optional<Technique> technique;
  /// Called at its first turn.
  SearchStarter start;
  /// The work that the others do before that.
  Work delay = 0;
  /// The work for which it has a full share of time before it has shown anything.
  Work trial = 0;
  /// The share of time that it keeps without progress.
  double leastShare = 0;
  /// If given, it is asked at the first turn whether to start at all.
  bool (*suits)(const Graph&) = nullptr;
  /// Unless this is 0, it waits for the first entrant's kernel, and starts only if that keeps this
  /// share of the vertices.
  double leastKernel = 0;
  /// Whether it looks for a set that meets its own bound.
  bool reachesForBound = false;
};

/// Runs several searches of one graph in turns, with more time for those that make progress. They
/// share their best solution, and the first to finish ends the race. One that gives up or runs out
/// of memory leaves the others to go on. The graph must outlive it. Each unit of their work
/// costs the caller's budget `dearness`.
std::unique_ptr<Search> makeRace(const Graph& graph, Context& context,
                                 const std::vector<Entrant>& entrants, Work dearness = 1);

}  // namespace mwis
