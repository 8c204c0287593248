#include "auto/reduce/shrinking_graph.hpp"

namespace mwis {
namespace {

/// Rules are cheap and nearly sure to apply up to this degree, so those vertices go first. A hub
/// is then looked at once, not again after each of its leaves.
constexpr Vertex kLowDegree = 2;
constexpr std::uint8_t kNotedHigh = 1;
constexpr std::uint8_t kNotedLow = 2;

}  // namespace

ShrinkingGraph::ShrinkingGraph(const Graph& graph)
    : originalSize_(graph.size()),
      weights_(graph.weights()),
      present_(graph.size(), 1),
      noted_(graph.size(), 0),
      work_(60 * Work{graph.size()} + static_cast<Work>(graph.edgeCount())) {
  lists_.reserve(graph.size());
  degrees_.reserve(graph.size());
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    lists_.emplace_back(graph.neighbours(vertex).begin(), graph.neighbours(vertex).end());
    degrees_.push_back(graph.degree(vertex));
    noteChange(vertex);
  }
}

std::span<const Vertex> ShrinkingGraph::neighbours(Vertex vertex) {
  Vertices& list = lists_[vertex];
  work_ += 10 + 3 * static_cast<Work>(list.size());
  if (list.size() != degrees_[vertex])
    std::erase_if(list, [&](Vertex other) { return !has(other); });
  return list;
}

bool ShrinkingGraph::adjacent(Vertex first, Vertex second) {
  if (lists_[first].size() > lists_[second].size()) std::swap(first, second);
  work_ += 15;
  return std::binary_search(lists_[first].begin(), lists_[first].end(), second);
}

void ShrinkingGraph::remove(Vertex vertex) {
  for (const Vertex neighbour : neighbours(vertex)) {
    --degrees_[neighbour];
    noteChange(neighbour);
  }
  present_[vertex] = 0;
  work_ += 40;
}

void ShrinkingGraph::changeWeight(Vertex vertex, Weight change) {
  weights_[vertex] += change;
  if (weights_[vertex] <= 0) return remove(vertex);
  noteChange(vertex);
  constexpr Vertex kHubDegree = 32;
  if (degree(vertex) > kHubDegree) return;
  for (const Vertex neighbour : neighbours(vertex)) noteChange(neighbour);
}

void ShrinkingGraph::add(Weight weight, Vertices neighbours) {
  const Vertex vertex = extent();
  for (const Vertex neighbour : neighbours) {
    lists_[neighbour].push_back(vertex);
    ++degrees_[neighbour];
  }
  work_ += 100 + 20 * static_cast<Work>(neighbours.size());
  weights_.push_back(weight);
  degrees_.push_back(neighbours.size());
  lists_.push_back(std::move(neighbours));
  present_.push_back(1);
  noted_.push_back(0);
  noteChange(vertex);
}

void ShrinkingGraph::bank(Vertex vertex, std::span<const Vertex> rivals) {
  offset_ += weights_[vertex];
  lifts_.push_back({vertex, static_cast<std::uint32_t>(rivals.size()), false});
  conditions_.insert(conditions_.end(), rivals.begin(), rivals.end());
  remove(vertex);
}

void ShrinkingGraph::take(Vertex vertex) {
  bank(vertex, {});
  for (const Vertex neighbour : formerNeighbours(vertex)) remove(neighbour);
}

void ShrinkingGraph::standFor(Vertex proxy, Vertex member) {
  lifts_.push_back({member, 1, true});
  conditions_.push_back(proxy);
}

void ShrinkingGraph::noteChange(Vertex vertex) {
  const std::uint8_t rank = degree(vertex) <= kLowDegree ? kNotedLow : kNotedHigh;
  if (noted_[vertex] >= rank) return;
  noted_[vertex] = rank;
  (rank == kNotedLow ? changedLow_ : changedHigh_).push_back(vertex);
}

Vertex ShrinkingGraph::nextChanged() {
  while (!changedLow_.empty() || nextHigh_ < changedHigh_.size()) {
    const Vertex vertex = changedLow_.empty() ? changedHigh_[nextHigh_++] : changedLow_.back();
    if (!changedLow_.empty()) changedLow_.pop_back();
    work_ += 10;
    if (std::exchange(noted_[vertex], 0) != 0 && has(vertex)) return vertex;
  }
  changedHigh_.clear();
  nextHigh_ = 0;
  return kNoVertex;
}

Graph ShrinkingGraph::remainder(Vertices& names) {
  names.clear();
  Vertices renamed(extent());
  std::vector<Weight> weights;
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < extent(); ++vertex) {
    if (!has(vertex)) continue;
    renamed[vertex] = names.size();
    names.push_back(vertex);
    weights.push_back(weights_[vertex]);
    for (const Vertex neighbour : neighbours(vertex)) {
      if (neighbour < vertex) edges.push_back({renamed[neighbour], renamed[vertex]});
    }
  }
  work_ += 10 * static_cast<Work>(edges.size());
  return {std::move(weights), edges};
}

Vertices ShrinkingGraph::lift(const Vertices& solution) const {
  std::vector<std::uint8_t> taken(extent(), 0);
  for (const Vertex vertex : solution) taken[vertex] = 1;
  auto end = conditions_.end();
  for (auto lift = lifts_.rbegin(); lift != lifts_.rend(); ++lift) {
    const auto begin = end - lift->conditions;
    const bool any = std::any_of(begin, end, [&](Vertex other) { return taken[other] != 0; });
    if (any == lift->ifAny) taken[lift->vertex] = 1;
    end = begin;
  }
  Vertices lifted;
  for (Vertex vertex = 0; vertex < originalSize_; ++vertex) {
    if (taken[vertex] != 0) lifted.push_back(vertex);
  }
  return lifted;
}

}  // namespace mwis
