#include "auto/reduce/rules.hpp"

namespace mwis {
namespace {

/// Swapping `rival` for `vertex` also pushes out the neighbours that only `vertex` has.
bool canReplace(ShrinkingGraph& graph, Vertex vertex, std::span<const Vertex> around,
                Vertex rival) {
  Weight margin = graph.weight(vertex) - graph.weight(rival);
  for (const Vertex other : around) {
    if (margin < 0) return false;
    if (other != rival && !graph.adjacent(other, rival)) margin -= graph.weight(other);
  }
  return margin >= 0;
}

}  // namespace

bool removeDominated(ShrinkingGraph& graph, Vertex vertex) {
  constexpr Vertex kLargestDegree = 64;
  if (graph.degree(vertex) > kLargestDegree) return false;
  const auto around = graph.neighbours(vertex);
  for (const Vertex rival : around) {
    if (!canReplace(graph, vertex, around, rival)) continue;
    graph.remove(rival);
    return true;
  }
  return false;
}

}  // namespace mwis
