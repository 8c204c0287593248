#include "problem/listing/variation.hpp"

#include <algorithm>
#include <numeric>

namespace mwis {

Variation::Variation(const Graph& graph, const Vertices& start)
    : graph_(graph), held_(graph.size(), false), blockers_(graph.size(), 0), rooms_(graph.size()) {
  Budget unlimited(0);
  std::iota(rooms_.begin(), rooms_.end(), 0);
  for (const Vertex vertex : start) flip(vertex, unlimited);
  fill(unlimited);
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    if (held_[vertex]) base_.push_back(vertex);
  }
  inBase_ = held_;
  trail_.clear();
  loss_ = 0;
}

Shortlist::Entry Variation::entry(Budget& budget) const {
  Vertices changed = trail_;
  std::erase_if(changed, [&](Vertex vertex) { return held_[vertex] == inBase_[vertex]; });
  std::sort(changed.begin(), changed.end());
  changed.erase(std::unique(changed.begin(), changed.end()), changed.end());
  budget.spend(500 + 30 * static_cast<Work>(trail_.size()));
  return {loss_, std::move(changed)};
}

const Vertices& Variation::addable(Budget& budget) {
  std::erase_if(rooms_, [&](Vertex vertex) { return !isAddable(vertex); });
  std::sort(rooms_.begin(), rooms_.end(), [&](Vertex a, Vertex b) {
    return std::pair(graph_.weight(b), a) < std::pair(graph_.weight(a), b);
  });
  rooms_.erase(std::unique(rooms_.begin(), rooms_.end()), rooms_.end());
  budget.spend(50 + 50 * static_cast<Work>(rooms_.size()));
  return rooms_;
}

void Variation::moveTo(const Vertices& changes, Budget& budget) {
  undoTo(0, budget);
  for (const Vertex vertex : changes) toggle(vertex, budget);
}

void Variation::force(std::span<const Vertex> vertices, Budget& budget) {
  for (const Vertex vertex : vertices) {
    if (held_[vertex]) continue;
    for (const Vertex neighbour : graph_.neighbours(vertex)) {
      if (held_[neighbour]) toggle(neighbour, budget);
    }
    toggle(vertex, budget);
  }
}

void Variation::fill(Budget& budget) {
  // Adding a vertex makes no room, so the list stays as it is.
  for (const Vertex vertex : addable(budget)) {
    if (isAddable(vertex)) toggle(vertex, budget);
  }
}

void Variation::toggle(Vertex vertex, Budget& budget) {
  flip(vertex, budget);
  trail_.push_back(vertex);
}

void Variation::undoTo(std::size_t mark, Budget& budget) {
  for (; trail_.size() > mark; trail_.pop_back()) flip(trail_.back(), budget);
}

void Variation::flip(Vertex vertex, Budget& budget) {
  const bool added = held_[vertex] = !held_[vertex];
  loss_ += added ? -graph_.weight(vertex) : graph_.weight(vertex);
  if (!added) rooms_.push_back(vertex);
  for (const Vertex neighbour : graph_.neighbours(vertex)) {
    if ((blockers_[neighbour] += added ? 1 : -1) == 0) rooms_.push_back(neighbour);
  }
  budget.spend(20 + 2 * graph_.degree(vertex));
}

}  // namespace mwis
