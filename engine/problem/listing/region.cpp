#include "problem/listing/region.hpp"

#include <algorithm>

namespace mwis {

Region::Region(const Graph& graph, const Variation& set)
    : graph_(graph), set_(set), undecided_(graph.size(), false), slot_(graph.size(), kNoVertex) {}

void Region::reset(Vertices undecided) {
  for (const Vertex vertex : members_) undecided_[vertex] = false;
  members_ = std::move(undecided);
  for (const Vertex vertex : members_) undecided_[vertex] = true;
  size_ = members_.size();
}

double Region::shareAround(Vertex vertex) const {
  const auto around = graph_.neighbours(vertex);
  const auto inside =
      std::count_if(around.begin(), around.end(), [&](Vertex other) { return contains(other); });
  return static_cast<double>(inside + 1) / static_cast<double>(size_);
}

const Vertices& Region::members() {
  std::erase_if(members_, [&](Vertex vertex) {
    const auto around = graph_.neighbours(vertex);
    const auto undecided = [&](Vertex neighbour) { return contains(neighbour); };
    if (set_.holds(vertex) && std::none_of(around.begin(), around.end(), undecided))
      exclude(vertex);
    return !contains(vertex);
  });
  return members_;
}

Vertices Region::leftBy(Vertex taken, Budget& budget) {
  budget.spend(40 * static_cast<Work>(members_.size()));
  Vertices left = members();
  std::erase_if(left,
                [&](Vertex vertex) { return vertex == taken || graph_.adjacent(vertex, taken); });
  return left;
}

Vertices Region::componentsOf(const Vertices& seeds, Budget& budget) {
  Vertices reached = seeds;
  for (const Vertex seed : seeds) slot_[seed] = 0;
  for (std::size_t index = 0; index < reached.size() && reached.size() < size_; ++index) {
    for (const Vertex neighbour : graph_.neighbours(reached[index])) {
      if (slot_[neighbour] != kNoVertex || !contains(neighbour)) continue;
      slot_[neighbour] = 0;
      reached.push_back(neighbour);
    }
    budget.spend(30 + 2 * graph_.degree(reached[index]));
  }
  if (16 * reached.size() < members_.size()) {
    std::sort(reached.begin(), reached.end());
  } else {
    std::erase_if(members_, [&](Vertex vertex) { return !contains(vertex); });
    std::copy_if(members_.begin(), members_.end(), reached.begin(),
                 [&](Vertex vertex) { return slot_[vertex] == 0; });
  }
  for (const Vertex vertex : reached) slot_[vertex] = kNoVertex;
  return reached;
}

Graph Region::subgraph(const Vertices& members, Budget& budget, std::vector<Weight> weights) {
  // Graph::induced would cost the whole graph's size for each of many small subgraphs.
  std::vector<Edge> edges;
  for (Vertex index = 0; index < members.size(); ++index) {
    const Vertex member = members[index];
    slot_[member] = index;
    if (weights.size() == index) weights.push_back(graph_.weight(member));
    if (graph_.degree(member) > 32 * std::size_t{index}) {
      for (Vertex earlier = 0; earlier < index; ++earlier) {
        if (graph_.adjacent(member, members[earlier])) edges.push_back({earlier, index});
      }
      continue;
    }
    for (const Vertex neighbour : graph_.neighbours(member)) {
      if (neighbour > member) break;
      if (slot_[neighbour] != kNoVertex) edges.push_back({slot_[neighbour], index});
    }
    budget.spend(graph_.degree(member));
  }
  for (const Vertex member : members) slot_[member] = kNoVertex;
  budget.spend(2000 + 50 * static_cast<Work>(members.size()) +
               20 * static_cast<Work>(edges.size()));
  return {std::move(weights), edges};
}

std::vector<Exchange> Region::exchangesTo(const Vertices& other, Budget& budget) {
  constexpr Vertex kWaiting = 0;
  constexpr Vertex kReached = 1;
  for (const Vertex vertex : other) {
    if (!set_.holds(vertex)) slot_[vertex] = kWaiting;
  }
  std::vector<Exchange> exchanges;
  Vertices reached;
  for (const Vertex seed : other) {
    if (slot_[seed] != kWaiting) continue;
    Exchange& exchange = exchanges.emplace_back();
    slot_[seed] = kReached;
    reached.push_back(seed);
    for (std::size_t index = reached.size() - 1; index < reached.size(); ++index) {
      const Vertex vertex = reached[index];
      exchange.loss += set_.holds(vertex) ? graph_.weight(vertex) : -graph_.weight(vertex);
      if (!set_.holds(vertex)) exchange.entering.push_back(vertex);
      for (const Vertex neighbour : graph_.neighbours(vertex)) {
        if (slot_[neighbour] != (set_.holds(neighbour) ? kNoVertex : kWaiting)) continue;
        slot_[neighbour] = kReached;
        reached.push_back(neighbour);
      }
      budget.spend(30 + 2 * graph_.degree(vertex));
    }
  }
  for (const Vertex vertex : reached) slot_[vertex] = kNoVertex;
  std::sort(exchanges.begin(), exchanges.end(), [](const Exchange& a, const Exchange& b) {
    return std::pair(a.loss, a.entering[0]) < std::pair(b.loss, b.entering[0]);
  });
  return exchanges;
}

}  // namespace mwis
