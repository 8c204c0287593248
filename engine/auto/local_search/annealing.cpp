#include "auto/local_search/annealing.hpp"

#include <array>

namespace mwis {
namespace {

/// A repair that spreads further, as one can from a hub, is cut short.
constexpr Work kMostWorkPerMove = 1'000'000;

/// The expected order statistics of the exponential distribution. They need no logarithm, whose
/// last digit differs between libraries.
constexpr auto kExponential = [] {
  std::array<double, 1024> values{};
  double sum = 0;
  for (std::size_t rank = 0; rank < values.size(); ++rank) {
    values[rank] = sum += 1.0 / static_cast<double>(values.size() - rank);
  }
  return values;
}();

}  // namespace

Annealing::Annealing(const Graph& graph, std::uint64_t seed)
    : graph_(graph),
      random_(seed),
      set_(graph),
      pending_(graph.size(), 0),
      blocked_(graph.size()) {}

Work Annealing::fill(std::span<const Vertex> vertices) {
  Budget budget(0);
  for (const Vertex vertex : vertices) {
    if (!set_.contains(vertex) && set_.gain(vertex) > 0) swapIn(vertex, budget);
  }
  set_.forget();
  return budget.spent() + 3 * static_cast<Work>(vertices.size());
}

Work Annealing::sweep(std::span<const Vertex> vertices, const Style& style, double temperature) {
  splits_ = style.splits;
  const double mean = static_cast<double>(set_.total()) / std::max<Vertex>(set_.count(), 1);
  Work work = 0;
  for (const Vertex vertex : vertices) {
    work += 5;
    const double reach = style.reach * std::max(static_cast<double>(set_.weight(vertex)), mean);
    if (set_.contains(vertex)) continue;
    // Half are passed over, lest the order of the sweep give the set a drift. A few reach further.
    const auto draw = random_.below(32);
    if (draw >= 16 || static_cast<double>(-set_.gain(vertex)) > (draw == 0 ? 3 * reach : reach))
      continue;
    Budget move(kMostWorkPerMove);
    const std::int64_t before = set_.total();
    pushIn(vertex, move);
    repair(vertex, move);
    if (static_cast<double>(before - set_.total()) >
        temperature * kExponential[random_.below(kExponential.size())]) {
      set_.rewind(move);
    }
    set_.forget();
    work += 30 + move.spent();
    if (move.exhausted()) break;
  }
  return work;
}

void Annealing::swapIn(Vertex vertex, Budget& budget) {
  if (const Vertex blocker = set_.soleBlocker(vertex); blocker != kNoVertex)
    set_.flip(blocker, budget);
  for (const Vertex neighbour : graph_.neighbours(vertex)) {
    if (set_.gain(vertex) == set_.weight(vertex)) break;
    if (set_.contains(neighbour)) set_.flip(neighbour, budget);
  }
  set_.flip(vertex, budget);
}

void Annealing::pushIn(Vertex vertex, Budget& budget) {
  const std::size_t mark = set_.journal().size();
  swapIn(vertex, budget);
  for (std::size_t index = mark; index + 1 < set_.journal().size(); ++index) {
    noteOpenings(set_.journal()[index], budget);
  }
}

/// Queues the moves that a vertex's leaving may have made worthwhile.
void Annealing::noteOpenings(Vertex left, Budget& budget) {
  for (const Vertex neighbour : graph_.neighbours(left)) {
    if (set_.contains(neighbour)) continue;
    const Vertex subject = set_.gain(neighbour) > 0 ? neighbour : set_.soleBlocker(neighbour);
    if (subject == kNoVertex || pending_[subject] != 0 || (subject != neighbour && !splits_))
      continue;
    pending_[subject] = 1;
    queue_.push_back(subject);
  }
  budget.spend(4 * Work{graph_.degree(left)});
}

void Annealing::repair(Vertex forced, Budget& budget) {
  while (!queue_.empty()) {
    std::swap(queue_[random_.below(queue_.size())], queue_.back());
    const Vertex vertex = queue_.back();
    queue_.pop_back();
    pending_[vertex] = 0;
    budget.spend(20);
    if (budget.exhausted() || vertex == forced) continue;
    if (set_.contains(vertex)) {
      trySplit(vertex, budget);
    } else if (set_.gain(vertex) > 0 && !graph_.adjacent(vertex, forced)) {
      pushIn(vertex, budget);
    }
  }
}

/// Trades one member for several of the neighbours that it alone keeps out.
void Annealing::trySplit(Vertex member, Budget& budget) {
  tight_.clear();
  std::int64_t available = 0;
  for (const Vertex neighbour : graph_.neighbours(member)) {
    if (set_.soleBlocker(neighbour) != member) continue;
    tight_.push_back(neighbour);
    available += set_.weight(neighbour);
  }
  budget.spend(3 * Work{graph_.degree(member)});
  if (available <= set_.weight(member)) return;
  blocked_.clear();
  std::int64_t gained = 0;
  std::size_t chosen = 0;
  for (std::size_t next = 0; next < tight_.size() && gained <= set_.weight(member); ++next) {
    std::swap(tight_[next], tight_[next + random_.below(tight_.size() - next)]);
    const Vertex pick = tight_[next];
    budget.spend(10);
    if (blocked_.has(pick)) continue;
    tight_[chosen++] = pick;
    gained += set_.weight(pick);
    for (const Vertex other : graph_.neighbours(pick)) blocked_.insert(other);
    budget.spend(graph_.degree(pick));
  }
  if (gained <= set_.weight(member)) return;
  set_.flip(member, budget);
  for (std::size_t index = 0; index < chosen; ++index) set_.flip(tight_[index], budget);
  noteOpenings(member, budget);
}

}  // namespace mwis
