#include "auto/groups/partition.hpp"

#include <algorithm>

#include "auto/keep_neighbours.hpp"
#include "graph/degeneracy.hpp"

namespace mwis {

Partition::Partition(const Graph& graph, std::uint64_t seed)
    : graph_(graph),
      random_(seed),
      hits_(graph.size(), 0),
      touched_(graph.size()),
      marks_(graph.size()) {}

// Most passes are Culberson's iterated greedy: they take the groups in a new order, and put each
// vertex in the first group that it fits. The first, and a few others, grow groups afresh.
bool Partition::advance(Budget& budget) {
  stages_.resume(budget);
  stages_.once([&] {
    groupOf_.assign(graph_.size(), kNoVertex);
    sizes_.clear();
    if (groups_.empty()) {
      order_ = degeneracy(graph_).order;
      return 2 * graph_.bytes();
    }
    const auto kind = random_.below(9);
    orderGroups(kind);
    placed_ = kind == 8 ? random_.below(graph_.size()) : graph_.size();
    return std::size_t{15} * graph_.size();
  });
  stages_.each(graph_.size(), [&](std::size_t index) {
    return index < placed_ ? place(order_[index]) : growGroup(order_[index]);
  });
  if (!stages_.done()) return false;
  stages_ = {};
  if (!groups_.empty() && sizes_.size() > groups_.size()) return true;
  groups_.resize(sizes_.size());
  for (Vertices& group : groups_) group.clear();
  for (const Vertex vertex : order_) groups_[groupOf_[vertex]].push_back(vertex);
  budget.spend(10 * Work{graph_.size()});
  return true;
}

/// The members of a real group have more neighbours in common than chance gives.
Work Partition::growGroup(Vertex seed) {
  if (groupOf_[seed] != kNoVertex) return 3;
  const Vertex group = groupOf_[seed] = sizes_.size();
  sizes_.push_back(1);
  Vertices joinable;
  for (const Vertex neighbour : graph_.neighbours(seed)) {
    if (groupOf_[neighbour] == kNoVertex) joinable.push_back(neighbour);
  }
  Work work = 100;
  while (!joinable.empty()) {
    // Counting is quadratic, so it is done for the first few members only.
    if (sizes_[group] <= 3 && joinable.size() <= 2000) {
      marks_.assign(joinable);
      std::vector<std::pair<std::ptrdiff_t, Vertex>> ranked;
      for (const Vertex vertex : joinable) {
        const auto around = graph_.neighbours(vertex);
        const auto shared = std::count_if(around.begin(), around.end(),
                                          [&](Vertex other) { return marks_.has(other); });
        ranked.emplace_back(shared, vertex);
        work += 40 + static_cast<Work>(around.size());
      }
      std::sort(ranked.begin(), ranked.end());
      std::transform(ranked.begin(), ranked.end(), joinable.begin(),
                     [](const auto& entry) { return entry.second; });
    }
    const Vertex member = joinable.back();
    groupOf_[member] = group;
    ++sizes_[group];
    work += keepNeighbours(joinable, graph_, member, marks_);
  }
  return work;
}

/// Reversed, at random, or largest first.
void Partition::orderGroups(unsigned kind) {
  if (kind < 3) {
    std::reverse(groups_.begin(), groups_.end());
  } else {
    for (std::size_t left = groups_.size(); left > 1; --left)
      groups_[left - 1].swap(groups_[random_.below(left)]);
  }
  if (kind >= 5) {
    std::stable_sort(groups_.begin(), groups_.end(),
                     [](const Vertices& a, const Vertices& b) { return a.size() > b.size(); });
  }
  order_.clear();
  for (const Vertices& group : groups_) order_.insert(order_.end(), group.begin(), group.end());
}

Work Partition::place(Vertex vertex) {
  Vertex best = sizes_.size();
  std::size_t count = 0;
  for (const Vertex neighbour : graph_.neighbours(vertex)) {
    count += (touched_[count] = groupOf_[neighbour]) != kNoVertex;
  }
  for (const Vertex group : std::span(touched_).first(count)) {
    if (++hits_[group] == sizes_[group]) best = std::min(best, group);
  }
  for (const Vertex group : std::span(touched_).first(count)) hits_[group] = 0;
  if (best == sizes_.size()) sizes_.push_back(0);
  ++sizes_[groupOf_[vertex] = best];
  return 15 + 3 * Work{graph_.degree(vertex)};
}

}  // namespace mwis
