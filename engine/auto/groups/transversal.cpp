#include "auto/groups/transversal.hpp"

#include <algorithm>

namespace mwis {
namespace {

/// How many are kept at first. More slow each step down by more than they prune.
constexpr std::size_t kFirstNogoods = 1000;
constexpr double kAgeing = 1.003;

}  // namespace

Transversal::Transversal(const Graph& graph, std::vector<Vertices> groups)
    : graph_(graph),
      groups_(std::move(groups)),
      groupOf_(graph.size()),
      chosen_(groups_.size(), kNoVertex),
      queue_(groups_.size()),
      causes_(graph.size(), kFree),
      levelOf_(graph.size()),
      watches_(graph.size()),
      blamed_(graph.size()),
      mostNogoods_(kFirstNogoods) {
  for (Vertex group = 0; group < groups_.size(); ++group) {
    for (const Vertex member : groups_[group]) groupOf_[member] = group;
    left_.push_back(groups_[group].size());
    preferred_.push_back(kNoVertex);
    if (left_.back() == 1) urgent_.push_back(group);
  }
}

Transversal::Outcome Transversal::advance(Budget& budget) {
  while (!budget.exhausted()) {
    if (!propagate(budget)) {
      if (levels_.empty()) return Outcome::Impossible;
      learn(budget);
    } else if (conflicts_ > nextRestart_) {
      restart(budget);
    } else if (!decide(budget)) {
      return Outcome::Found;
    }
  }
  return Outcome::Unknown;
}

void Transversal::take(Vertex vertex) {
  chosen_[groupOf_[vertex]] = preferred_[groupOf_[vertex]] = vertex;
  levelOf_[vertex] = levels_.size();
  taken_.push_back(vertex);
}

inline void Transversal::block(Vertex vertex, Cause cause) {
  if (causes_[vertex] != kFree) return;
  causes_[vertex] = cause;
  blocked_.push_back(vertex);
  if (--left_[groupOf_[vertex]] == 1) urgent_.push_back(groupOf_[vertex]);
}

/// Returns false at a dead end, with its causes blamed. A vertex is taken only when all earlier
/// ones have blocked their neighbours, so no taken vertex is ever blocked.
bool Transversal::propagate(Budget& budget) {
  for (std::size_t next = 0; propagated_ < taken_.size() || next < urgent_.size();) {
    if (propagated_ < taken_.size()) {
      const Vertex vertex = taken_[propagated_++];
      for (const Vertex neighbour : graph_.neighbours(vertex)) block(neighbour, vertex);
      budget.spend(20 + 4 * Work{graph_.degree(vertex)});
      visitNogoods(vertex, budget);
      continue;
    }
    const Vertex group = urgent_[next++];
    if (chosen_[group] != kNoVertex) continue;
    if (left_[group] == 0) {
      blamed_.clear();
      culprits_.clear();
      blameBlockers(group, budget);
      urgent_.clear();
      return false;
    }
    take(*std::find_if(groups_[group].begin(), groups_[group].end(),
                       [&](Vertex member) { return causes_[member] == kFree; }));
  }
  urgent_.clear();
  return true;
}

void Transversal::visitNogoods(Vertex vertex, Budget& budget) {
  budget.spend(8 * static_cast<Work>(watches_[vertex].size()));
  std::erase_if(watches_[vertex], [&](std::uint32_t index) {
    Vertices& nogood = nogoods_[index];
    if (nogood[0] == vertex) std::swap(nogood[0], nogood[1]);
    if (causes_[nogood[0]] != kFree) return false;
    const auto spare = std::find_if(nogood.begin() + 2, nogood.end(),
                                    [&](Vertex other) { return !isTaken(other); });
    budget.spend(20);
    if (spare == nogood.end()) return block(nogood[0], graph_.size() + index), false;
    std::swap(nogood[1], *spare);
    watches_[nogood[1]].push_back(index);
    return true;
  });
}

/// Among the most active groups, the one with the fewest members left for its activity.
bool Transversal::decide(Budget& budget) {
  constexpr std::size_t kConsidered = 63;
  while (!queue_.heap().empty() && chosen_[queue_.heap()[0]] != kNoVertex) {
    queue_.pop();
    budget.spend(40);
  }
  if (queue_.heap().empty()) return false;
  Vertex best = queue_.heap()[0];
  const auto considered = queue_.heap().first(std::min(queue_.heap().size(), kConsidered));
  for (const Vertex group : considered) {
    const bool tighter =
        queue_.activity(group) * left_[best] > queue_.activity(best) * left_[group];
    if (tighter && chosen_[group] == kNoVertex) best = group;
  }
  budget.spend(30 + 3 * static_cast<Work>(considered.size()));
  const auto isFree = [&](Vertex member) {
    return member != kNoVertex && causes_[member] == kFree;
  };
  levels_.push_back({taken_.size(), blocked_.size()});
  take(isFree(preferred_[best])
           ? preferred_[best]
           : *std::find_if(groups_[best].begin(), groups_[best].end(), isFree));
  return true;
}

void Transversal::blame(Vertex vertex) {
  if (levelOf_[vertex] == 0 || !blamed_.admit(vertex)) return;
  queue_.blame(groupOf_[vertex]);
  if (levelOf_[vertex] == levels_.size()) {
    ++culpritsOnLevel_;
  } else {
    culprits_.push_back(vertex);
  }
}

/// Blames the taken vertices that keep out the group's members, other than its chosen one.
void Transversal::blameBlockers(Vertex group, Budget& budget) {
  for (const Vertex member : groups_[group]) {
    if (member == chosen_[group]) continue;
    if (causes_[member] < graph_.size()) {
      blame(causes_[member]);
      continue;
    }
    for (const Vertex other : nogoods_[causes_[member] - graph_.size()]) {
      if (other != member) blame(other);
      budget.spend(3);
    }
  }
  budget.spend(20 + 10 * static_cast<Work>(groups_[group].size()));
}

/// Replaces forced vertices by what forced them, until one culprit is left on the last level.
void Transversal::learn(Budget& budget) {
  auto last = taken_.rbegin();
  for (;; ++last) {
    if (!blamed_.has(*last)) continue;
    if (--culpritsOnLevel_ == 0) break;
    blameBlockers(groupOf_[*last], budget);
  }
  Vertices nogood{*last};
  nogood.insert(nogood.end(), culprits_.begin(), culprits_.end());
  if (nogood.size() > 1) {
    std::swap(nogood[1],
              *std::max_element(nogood.begin() + 1, nogood.end(),
                                [&](Vertex a, Vertex b) { return levelOf_[a] < levelOf_[b]; }));
  }
  backtrack(nogood.size() > 1 ? levelOf_[nogood[1]] : 0, budget);
  block(nogood[0], graph_.size() + nogoods_.size());
  nogoods_.push_back(std::move(nogood));
  watch(nogoods_.size() - 1);
  queue_.age(kAgeing);
  ++conflicts_;
  budget.spend(200);
}

void Transversal::watch(std::uint32_t nogood) {
  if (nogoods_[nogood].size() < 2) return;
  watches_[nogoods_[nogood][0]].push_back(nogood);
  watches_[nogoods_[nogood][1]].push_back(nogood);
}

void Transversal::backtrack(std::size_t level, Budget& budget) {
  if (level == levels_.size()) return;
  const Level kept = levels_[level];
  budget.spend(
      static_cast<Work>(15 * (taken_.size() - kept.taken) + 3 * (blocked_.size() - kept.blocked)));
  for (; taken_.size() > kept.taken; taken_.pop_back()) {
    chosen_[groupOf_[taken_.back()]] = kNoVertex;
    queue_.insert(groupOf_[taken_.back()]);
  }
  for (; blocked_.size() > kept.blocked; blocked_.pop_back()) {
    causes_[blocked_.back()] = kFree;
    ++left_[groupOf_[blocked_.back()]];
  }
  propagated_ = taken_.size();
  levels_.resize(level);
}

/// Restarts grow apart, so that the search ends even though it forgets the longer nogoods.
void Transversal::restart(Budget& budget) {
  backtrack(0, budget);
  nextRestart_ = conflicts_ + 100 + conflicts_ / 100;
  if (nogoods_.size() < mostNogoods_) return;
  std::reverse(nogoods_.begin(), nogoods_.end());
  std::stable_sort(nogoods_.begin(), nogoods_.end(),
                   [](const Vertices& a, const Vertices& b) { return a.size() < b.size(); });
  budget.spend(200 * static_cast<Work>(nogoods_.size()) + 5 * graph_.size());
  nogoods_.resize(mostNogoods_ / 2);
  mostNogoods_ += kFirstNogoods / 50;
  // What is out now is out for good, which an empty nogood says.
  for (const Vertex vertex : blocked_) causes_[vertex] = graph_.size() + nogoods_.size();
  nogoods_.emplace_back();
  for (auto& list : watches_) list.clear();
  for (std::uint32_t nogood = 0; nogood < nogoods_.size(); ++nogood) watch(nogood);
}

}  // namespace mwis
