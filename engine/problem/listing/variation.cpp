#include "problem/listing/variation.hpp"

#include <algorithm>

namespace mwis {

Variation::Variation(const Graph& graph, const Vertices& start)
    : graph_(graph), held_(graph.size(), false), blockers_(graph.size(), 0) {
  Budget unlimited(0);
  for (const Vertex vertex : start) flip(vertex, unlimited);
  Vertices missed;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    if (isAddable(vertex)) missed.push_back(vertex);
  }
  fillFrom(std::move(missed), unlimited);
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    if (held_[vertex]) base_.push_back(vertex);
  }
  inBase_ = held_;
  trail_.clear();
  loss_ = 0;
}

Vertices Variation::changes() const {
  Vertices changed = trail_;
  std::erase_if(changed, [&](Vertex vertex) { return held_[vertex] == inBase_[vertex]; });
  std::sort(changed.begin(), changed.end());
  changed.erase(std::unique(changed.begin(), changed.end()), changed.end());
  return changed;
}

Vertices Variation::addable(Budget& budget) const {
  Vertices found;
  // The base is maximal, so only a dropped vertex can have left room.
  for (const Vertex dropped : trail_) {
    if (held_[dropped]) continue;
    if (isAddable(dropped)) found.push_back(dropped);
    for (const Vertex neighbour : graph_.neighbours(dropped)) {
      if (isAddable(neighbour)) found.push_back(neighbour);
    }
    budget.spend(10 + 2 * graph_.degree(dropped));
  }
  return found;
}

void Variation::moveTo(const Vertices& changes, Budget& budget) {
  undoTo(0, budget);
  for (const Vertex vertex : changes) flip(vertex, budget);
  trail_ = changes;
}

void Variation::force(std::span<const Vertex> vertices, Budget& budget) {
  for (const Vertex vertex : vertices) {
    if (held_[vertex]) continue;
    for (const Vertex neighbour : graph_.neighbours(vertex)) {
      if (!held_[neighbour]) continue;
      flip(neighbour, budget);
      trail_.push_back(neighbour);
    }
    flip(vertex, budget);
    trail_.push_back(vertex);
  }
}

void Variation::undoTo(std::size_t mark, Budget& budget) {
  for (; trail_.size() > mark; trail_.pop_back()) flip(trail_.back(), budget);
}

void Variation::flip(Vertex vertex, Budget& budget) {
  const bool added = held_[vertex] = !held_[vertex];
  loss_ += added ? -graph_.weight(vertex) : graph_.weight(vertex);
  for (const Vertex neighbour : graph_.neighbours(vertex)) blockers_[neighbour] += added ? 1 : -1;
  budget.spend(20 + 2 * graph_.degree(vertex));
}

void Variation::fillFrom(Vertices candidates, Budget& budget) {
  std::sort(candidates.begin(), candidates.end(), [&](Vertex a, Vertex b) {
    return std::pair(graph_.weight(b), a) < std::pair(graph_.weight(a), b);
  });
  budget.spend(50 + 50 * static_cast<Work>(candidates.size()));
  for (const Vertex vertex : candidates) {
    if (!isAddable(vertex)) continue;
    flip(vertex, budget);
    trail_.push_back(vertex);
  }
}

}  // namespace mwis
