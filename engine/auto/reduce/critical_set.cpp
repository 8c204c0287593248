#include "auto/reduce/critical_set.hpp"

#include <algorithm>

namespace mwis {
namespace {

constexpr std::uint32_t kUnreached = ~std::uint32_t{0};
enum Side : std::uint8_t { Undecided, Crown, Head };

bool receives(std::uint32_t node) { return node % 2 == 1; }

}  // namespace

void CriticalSet::copyGraph() {
  stages_.once([&] {
    renamed_.resize(graph_.extent());
    for (Vertex vertex = 0; vertex < graph_.extent(); ++vertex) {
      renamed_[vertex] = size();
      if (graph_.has(vertex)) names_.push_back(vertex);
    }
    funds_.reserve(size());
    owed_.reserve(size());
    heads_.reserve(2 * graph_.edgeCount());
    reverse_.reserve(heads_.capacity());
    received_.reserve(heads_.capacity());
    return 4 * graph_.extent();
  });
  stages_.each(size(), [&](Vertex vertex) {
    for (const Vertex other : graph_.neighbours(names_[vertex])) heads_.push_back(renamed_[other]);
    starts_.push_back(heads_.size());
    received_.resize(heads_.size());
    funds_.push_back(graph_.weight(names_[vertex]));
    owed_.push_back(funds_.back());
    return 30 + 4 * graph_.takeWork();
  });
  stages_.once([&] {
    nextArc_ = starts_;
    nextArc_.resize(2 * size());
    sides_.resize(size(), Undecided);
    return 4 * size();
  });
  stages_.each(size(), [&](Vertex vertex) {
    for (const Vertex neighbour : neighbours(vertex)) reverse_.push_back(nextArc_[neighbour]++);
    return 5 + 5 * neighbours(vertex).size();
  });
}

std::optional<Vertices> CriticalSet::advance(Budget& budget) {
  stages_.resume(budget);
  copyGraph();
  stages_.repeat([&] { return advancePhase(budget); });
  stages_.repeat([&] {
    const Work work = growing_ ? growCrown() : trySeed();
    budget.spend(work);
    return growing_ || seeds_ < 2 * std::size_t{size()};
  });
  if (!stages_.done()) return std::nullopt;
  for (Vertex& vertex : crown_) vertex = names_[vertex];
  return std::move(crown_);
}

/// As in Dinic's algorithm, but paths of every length are used in one phase. Returns false once no
/// vertex that is still owed can be reached.
bool CriticalSet::advancePhase(Budget& budget) {
  phase_.resume(budget);
  phase_.once([&] {
    distance_.assign(2 * size(), kUnreached);
    queue_.clear();
    served_ = sources_ = 0;
    reached_ = false;
    for (Vertex vertex = 0; vertex < size(); ++vertex) {
      nextArc_[2 * vertex] = nextArc_[2 * vertex + 1] = starts_[vertex];
      if (funds_[vertex] == 0) continue;
      distance_[2 * vertex] = 0;
      queue_.push_back(2 * vertex);
    }
    return 5 * size();
  });
  phase_.repeat([&] {
    if (served_ < queue_.size()) budget.spend(reachFrom(queue_[served_++]));
    return served_ < queue_.size();
  });
  if (phase_.done() && !reached_) return false;
  phase_.repeat([&] { return augment(budget); });
  if (phase_.done()) phase_ = {};
  return true;
}

Work CriticalSet::reachFrom(std::uint32_t node) {
  const Vertex vertex = node / 2;
  reached_ |= receives(node) && owed_[vertex] > 0;
  for (auto arc = starts_[vertex]; arc < starts_[vertex + 1]; ++arc) {
    const std::uint32_t next = 2 * heads_[arc] + !receives(node);
    if (distance_[next] != kUnreached || (receives(node) && received_[arc] == 0)) continue;
    distance_[next] = distance_[node] + 1;
    queue_.push_back(next);
  }
  return 20 + 6 * static_cast<Work>(neighbours(vertex).size());
}

/// One step of a search from each vertex in turn. Returns false after the last.
bool CriticalSet::augment(Budget& budget) {
  if (path_.empty()) {
    if (sources_ == size()) return false;
    if (const Vertex source = sources_++; funds_[source] > 0) path_.push_back(2 * source);
    return budget.spend(3), true;
  }
  budget.spend(20);
  const std::uint32_t node = path_.back();
  const Vertex vertex = node / 2;
  if (receives(node) && owed_[vertex] > 0) {
    budget.spend(10 * static_cast<Work>(path_.size()));
    payAlongPath();
    path_.resize(funds_[path_.front() / 2] > 0 ? 1 : 0);
    return true;
  }
  std::uint32_t& arc = nextArc_[node];
  const auto leadsOn = [&] {
    return distance_[2 * heads_[arc] + !receives(node)] == distance_[node] + 1 &&
           (!receives(node) || received_[arc] > 0);
  };
  while (arc < starts_[vertex + 1] && !leadsOn()) ++arc;
  if (arc < starts_[vertex + 1]) {
    path_.push_back(2 * heads_[arc] + !receives(node));
  } else {
    distance_[node] = kUnreached;
    path_.pop_back();
  }
  return true;
}

/// Each payer on the path pays the next receiver, who refunds the payer after it.
void CriticalSet::payAlongPath() {
  Weight& funds = funds_[path_.front() / 2];
  Weight& owed = owed_[path_.back() / 2];
  Weight amount = std::min(funds, owed);
  for (std::size_t step = 1; step + 1 < path_.size(); step += 2) {
    amount = std::min(amount, received_[nextArc_[path_[step]]]);
  }
  for (std::size_t step = 0; step + 1 < path_.size(); ++step) {
    const std::uint32_t arc = nextArc_[path_[step]];
    if (receives(path_[step])) {
      received_[arc] -= amount;
    } else {
      received_[reverse_[arc]] += amount;
    }
  }
  funds -= amount;
  owed -= amount;
}

/// Seeds with funds to spare come first. The others mostly fail, so the effort is capped.
Work CriticalSet::trySeed() {
  const bool spare = seeds_ < size();
  const auto seed = static_cast<Vertex>(seeds_++ - (spare ? 0 : size()));
  const bool worthTrying = crownWork_ < 24 * static_cast<Work>(heads_.size() + size());
  if (!worthTrying || seed >= size() || sides_[seed] != Undecided || (funds_[seed] > 0) != spare)
    return 3;
  sides_[seed] = Crown;
  placed_.assign(1, seed);
  served_ = 0;
  growing_ = true;
  return 6;
}

/// Visits one vertex that the seed has drawn in. A member of the crown draws in its neighbours, and
/// each of those whoever else pays it. Undoes it all if the crown would not be independent or a
/// neighbour is still owed.
Work CriticalSet::growCrown() {
  const Vertex vertex = placed_[served_++];
  const Side side = sides_[vertex] == Crown ? Head : Crown;
  bool holds = true;
  for (auto arc = starts_[vertex]; holds && arc < starts_[vertex + 1]; ++arc) {
    const Vertex other = heads_[arc];
    if (side == Crown && received_[arc] == 0) continue;
    if (sides_[other] == Undecided) {
      sides_[other] = side;
      placed_.push_back(other);
    }
    holds = sides_[other] == side && (side == Crown || owed_[other] == 0);
  }
  growing_ = holds && served_ < placed_.size();
  for (const Vertex member : std::span(placed_).first(growing_ ? 0 : placed_.size())) {
    if (!holds) sides_[member] = Undecided;
    if (sides_[member] == Crown) crown_.push_back(member);
  }
  const Work work = 12 + 8 * static_cast<Work>(neighbours(vertex).size());
  crownWork_ += work;
  return work;
}

}  // namespace mwis
