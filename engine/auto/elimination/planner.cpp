#include "auto/elimination/planner.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>

#include "auto/elimination/table.hpp"

namespace mwis {
namespace {

/// Deciding a vertex with so few neighbours never widens another separator.
constexpr std::uint32_t kHarmlessDegree = 2;
constexpr std::uint32_t kHopelessScore = 1 << 20;

double layerCost(std::size_t width) {
  if (width > kWidestSeparator) return std::numeric_limits<double>::infinity();
  return std::ldexp(width > kWidestCachedSeparator ? 12.0 : 2.0, static_cast<int>(width));
}

}  // namespace

bool Planner::Candidate::operator<(const Candidate& other) const {
  return std::tie(score, tieBreak, vertex) > std::tie(other.score, other.tieBreak, other.vertex);
}

Planner::Planner(const Graph& graph, Rule rule, double costToBeat, std::uint64_t seed)
    : graph_(graph), rule_(rule), costToBeat_(costToBeat), random_(seed), marks_(graph.size()) {
  separators_.reserve(graph.size());
}

bool Planner::advance(Budget& budget) {
  const std::size_t size = graph_.size();
  while (plan_.order.size() < size && plan_.cost < costToBeat_) {
    if (separators_.size() < size) {
      const auto neighbours = graph_.neighbours(separators_.size());
      separators_.emplace_back(neighbours.begin(), neighbours.end());
      tieBreaks_.push_back(random_.below(kNoVertex));
      budget.spend(60 + static_cast<Work>(neighbours.size()));
    } else if (scores_.size() < size) {
      scores_.push_back(kNoVertex);
      rescore(scores_.size() - 1, budget);
    } else {
      eliminate(choose(budget), budget);
    }
    if (budget.exhausted()) return false;
  }
  return true;
}

std::optional<Plan> Planner::takePlan() {
  if (plan_.cost >= costToBeat_) return std::nullopt;
  return std::move(plan_);
}

std::uint32_t Planner::scoreOf(Vertex vertex, Budget& budget) {
  const Vertices& separator = separators_[vertex];
  const auto degree = static_cast<std::uint32_t>(separator.size());
  if (degree > kWidestSeparator) return kHopelessScore;
  if (rule_ != Rule::LeastFill || degree <= kHarmlessDegree) return degree;
  marks_.assign(separator);
  std::uint32_t apart = degree * (degree - 1);
  for (const Vertex member : separator) {
    for (const Vertex other : separators_[member]) apart -= marks_.has(other);
    budget.spend(5 + separators_[member].size());
  }
  return 4 * apart + degree;
}

void Planner::rescore(Vertex vertex, Budget& budget) {
  const std::uint32_t score = scoreOf(vertex, budget);
  if (score != scores_[vertex])
    candidates_.push({scores_[vertex] = score, tieBreaks_[vertex], vertex});
  budget.spend(80);
}

Vertex Planner::choose(Budget& budget) {
  while (candidates_.top().score != scores_[candidates_.top().vertex]) {
    candidates_.pop();
    budget.spend(50);
  }
  const Candidate best = candidates_.top();
  if (rule_ != Rule::Sweep || best.score <= kHarmlessDegree) return best.vertex;

  std::erase_if(front_, [&](Vertex vertex) { return scores_[vertex] == kNoVertex; });
  const auto narrowest = std::min_element(
      front_.begin(), front_.end(), [&](Vertex a, Vertex b) { return scores_[a] < scores_[b]; });
  const Vertex next = front_.empty() ? best.vertex : *narrowest;
  marks_.assign(front_);
  for (const Vertex member : separators_[next]) {
    if (!marks_.has(member)) front_.push_back(member);
  }
  return next;
}

void Planner::eliminate(Vertex vertex, Budget& budget) {
  const Vertices& separator = separators_[vertex];
  plan_.cost += layerCost(separator.size());
  if (plan_.cost >= costToBeat_) return;
  plan_.order.push_back(vertex);
  scores_[vertex] = kNoVertex;
  for (const Vertex member : separator) {
    Vertices& list = separators_[member];
    std::erase(list, vertex);
    marks_.assign(list);
    for (const Vertex other : separator) {
      if (other != member && !marks_.has(other)) list.push_back(other);
    }
    budget.spend(30 + 3 * list.size());
  }
  for (const Vertex member : separator) rescore(member, budget);
}

}  // namespace mwis
