#include "bound/local_bounds.hpp"

#include <algorithm>

namespace mwis {

/// Plays the history backwards. `below` holds, for the node where each path then ends, the
/// longest way from there to the terminal.
void applyLocalBounds(Cutset& cutset, const Compiler& compiler, const Subgraph& subgraph) {
  constexpr Weight kDeadEnd = -1;
  const History& history = compiler.history();
  std::vector<Weight> below(history.pathCount(), kDeadEnd);
  below[compiler.layer().path(0)] = 0;

  auto node = cutset.rbegin();
  for (std::size_t step = history.depth(); node != cutset.rend() && step-- > 0;) {
    const auto joins = history.joinsOf(step);
    for (auto join = joins.rbegin(); join != joins.rend(); ++join)
      below[join->loser] = below[join->winner];

    for (; node != cutset.rend() && node->depth == step + 1; ++node) {
      node->bound = below[node->path];
      if (node->bound == kDeadEnd) continue;
      history.forEachTaken(node->path,
                           [&](Vertex vertex) { node->bound += subgraph.weight(vertex); });
    }

    const Weight weight = subgraph.weight(history.vertexOf(step));
    const auto [first, last] = history.pathsOf(step);
    for (PathId path = first; path < last; ++path) {
      const PathId parent = history.parent(path);
      if (parent == kNoPath || below[path] == kDeadEnd) continue;
      below[parent] = std::max(below[parent], below[path] + weight);
    }
  }
}

}  // namespace mwis
