#pragma once

#include <memory>
#include <vector>

#include "search/search.hpp"

namespace mwis {

struct Entrant {
  Technique technique;
  /// Called at its first turn, with a graph that outlives the search.
  std::unique_ptr<Search> (*start)(const Graph&, Context&);
  /// Scales the share of time that its search asks for.
  double favour = 1;
  /// The work that the others do before its first turn.
  Work delay = 0;
  /// If given, it is asked at the first turn whether to start at all.
  bool (*suits)(const Graph&) = nullptr;
};

/// Runs several searches of one graph in turns. They share their best solution, and the first to
/// finish ends the race. One that gives up or runs out of memory leaves the others to go on.
std::unique_ptr<Search> makeRace(Graph graph, Context& context,
                                 const std::vector<Entrant>& entrants);

}  // namespace mwis
