#include "auto/prices/cycle_cuts.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace mwis {

void CycleCuts::separate(Stages& stages) {
  stages.each(graph_.size(), [&](Vertex seed) -> Work {
    if (seed == 0) inCut_.clear();
    return isFractional(seed) && !inCut_.has(seed) ? searchFrom(seed) : 3;
  });
}

bool CycleCuts::isFractional(Vertex vertex) const {
  return program_.amount(vertex) > 0.02 && program_.amount(vertex) < 0.98;
}

/// Dijkstra's algorithm, until an edge joins two paths of the same parity.
Work CycleCuts::searchFrom(Vertex seed) {
  // Prefers cycles of few edges, whose limits are the stronger.
  constexpr float kToll = 0.01F;
  constexpr Work kMostWork = 20'000;
  reached_.clear();
  reached_.insert(seed);
  paths_[seed] = {0, kNoVertex, 0, false};
  heap_.assign(1, {0, seed});
  Work work = 0;
  while (!heap_.empty() && work < kMostWork) {
    std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
    const Vertex vertex = heap_.back().second;
    heap_.pop_back();
    if (std::exchange(paths_[vertex].settled, true)) continue;
    const Path path = paths_[vertex];
    work += 60 + 5 * Work{graph_.degree(vertex)};
    for (const Vertex next : graph_.neighbours(vertex)) {
      if (!isFractional(next)) continue;
      const auto lack = static_cast<float>(1 - program_.amount(vertex) - program_.amount(next));
      const float length = path.length + std::max(lack, 0.0F) + kToll;
      if (reached_.has(next) && paths_[next].settled) {
        const bool odd = (path.edges + paths_[next].edges) % 2 == 0;
        if (odd && length + paths_[next].length < 1 && limitCycleThrough(vertex, next)) return work;
      } else if (length < 0.5F && (reached_.admit(next) || length < paths_[next].length)) {
        paths_[next] = {length, vertex, path.edges + 1, false};
        heap_.emplace_back(length, next);
        std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
      }
    }
  }
  return work;
}

bool CycleCuts::limitCycleThrough(Vertex first, Vertex second) {
  cycle_.clear();
  while (first != second) {
    Vertex& deeper = paths_[first].edges > paths_[second].edges ? first : second;
    cycle_.push_back(deeper);
    deeper = paths_[deeper].previous;
  }
  cycle_.push_back(first);
  const Vertex most = cycle_.size() / 2;
  double sum = 0;
  for (const Vertex member : cycle_) sum += program_.amount(member);
  const auto fresh = [&](Vertex member) { return !inCut_.has(member); };
  if (most < 2 || sum < most + 0.03 || std::none_of(cycle_.begin(), cycle_.end(), fresh))
    return false;
  for (const Vertex member : cycle_) inCut_.insert(member);
  program_.addLimit(cycle_, most);
  return true;
}

}  // namespace mwis
