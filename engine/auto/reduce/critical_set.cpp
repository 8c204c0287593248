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
  // Seeds with funds to spare come first. The others mostly fail, so the effort is capped.
  for (const bool spare : {true, false}) {
    stages_.each(size(), [&](Vertex seed) -> Work {
      const bool worthTrying = crownWork_ < 24 * static_cast<Work>(heads_.size() + size());
      if (!worthTrying || sides_[seed] != Undecided || (funds_[seed] > 0) != spare) return 3;
      const Work work = growCrown(seed);
      crownWork_ += work;
      return work;
    });
  }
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
    served_ = 0;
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
  phase_.each(size(), [&](Vertex source) { return augmentFrom(source, budget), 3; });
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

void CriticalSet::augmentFrom(Vertex source, Budget& budget) {
  if (funds_[source] == 0) return;
  path_.assign(1, 2 * source);
  while (funds_[source] > 0 && !path_.empty()) {
    budget.spend(20);
    const std::uint32_t node = path_.back();
    const Vertex vertex = node / 2;
    if (receives(node) && owed_[vertex] > 0) {
      payAlongPath();
      path_.resize(1);
      continue;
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
  }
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

/// Adds the seed, and then whoever else pays a neighbour of the crown. Undoes it all if the crown
/// would not be independent or a neighbour is still owed.
Work CriticalSet::growCrown(Vertex seed) {
  Work work = 0;
  const std::size_t before = crown_.size();
  Vertices heads;
  const auto place = [&](Vertex vertex, Side side) {
    if (sides_[vertex] != Undecided) return sides_[vertex] == side;
    sides_[vertex] = side;
    (side == Crown ? crown_ : heads).push_back(vertex);
    work += 6 + 6 * static_cast<Work>(neighbours(vertex).size());
    return side == Crown || owed_[vertex] == 0;
  };
  bool holds = place(seed, Crown);
  for (std::size_t member = before, done = 0; holds && member < crown_.size(); ++member) {
    for (const Vertex neighbour : neighbours(crown_[member])) {
      holds = holds && place(neighbour, Head);
    }
    for (; holds && done < heads.size(); ++done) {
      for (auto arc = starts_[heads[done]]; holds && arc < starts_[heads[done] + 1]; ++arc) {
        holds = received_[arc] == 0 || place(heads_[arc], Crown);
      }
    }
  }
  if (holds) return work;
  for (const Vertex vertex : heads) sides_[vertex] = Undecided;
  for (; crown_.size() > before; crown_.pop_back()) sides_[crown_.back()] = Undecided;
  return work;
}

}  // namespace mwis
