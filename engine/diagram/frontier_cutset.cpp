#include "diagram/frontier_cutset.hpp"

namespace mwis {

Cutset frontierCutset(const Compiler& compiler) {
  const History& history = compiler.history();
  std::vector<char> exact(history.pathCount(), 1);
  for (PathId path = kRootPath + 1; path < history.pathCount(); ++path) {
    const PathId parent = history.parent(path);
    exact[path] = parent != kNoPath && exact[parent];
  }

  Cutset cutset;
  for (std::size_t step = 0; step < history.depth(); ++step) {
    for (const auto [loser, winner] : history.joinsOf(step)) {
      if (exact[loser] && !exact[winner]) cutset.push_back({loser, step + 1});
    }
  }
  const PathId terminal = compiler.layer().path(0);
  if (exact[terminal]) cutset.push_back({terminal, history.depth()});
  return cutset;
}

}  // namespace mwis
