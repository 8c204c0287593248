#include "auto/reduce/critical_set.hpp"

#include <algorithm>

namespace mwis {
namespace {

constexpr std::uint32_t kUnreached = ~std::uint32_t{0};
enum Side : std::uint8_t { Undecided, Crown, Head };

bool receives(std::uint32_t node) { return node % 2 == 1; }

}  // namespace

CriticalSet::CriticalSet(const Graph& graph)
    : graph_(graph),
      starts_{0},
      received_(2 * graph.edgeCount(), 0),
      funds_(graph.weights()),
      owed_(graph.weights()),
      nextArc_(2 * graph.size()),
      nextSource_(graph.size()) {
  heads_.reserve(received_.size());
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    heads_.insert(heads_.end(), graph.neighbours(vertex).begin(), graph.neighbours(vertex).end());
    starts_.push_back(heads_.size());
  }
  std::vector<std::uint32_t> unmatched = starts_;
  reverse_.reserve(heads_.size());
  for (const Vertex neighbour : heads_) reverse_.push_back(unmatched[neighbour]++);
}

bool CriticalSet::advance(Budget& budget) {
  do {
    if (nextSource_ == graph_.size()) {
      if (!layerByDistance(budget)) return true;
      nextSource_ = 0;
    }
    augmentFrom(nextSource_++, budget);
  } while (!budget.exhausted());
  return false;
}

/// As in Dinic's algorithm, but paths of every length are used in one phase. Returns whether a
/// vertex that is still owed can be reached.
bool CriticalSet::layerByDistance(Budget& budget) {
  distance_.assign(2 * graph_.size(), kUnreached);
  std::vector<std::uint32_t> queue;
  for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
    nextArc_[2 * vertex] = nextArc_[2 * vertex + 1] = starts_[vertex];
    if (funds_[vertex] == 0) continue;
    distance_[2 * vertex] = 0;
    queue.push_back(2 * vertex);
  }
  bool reached = false;
  for (std::size_t index = 0; index < queue.size(); ++index) {
    const std::uint32_t node = queue[index];
    const Vertex vertex = node / 2;
    reached |= receives(node) && owed_[vertex] > 0;
    for (auto arc = starts_[vertex]; arc < starts_[vertex + 1]; ++arc) {
      const std::uint32_t next = 2 * heads_[arc] + !receives(node);
      if (distance_[next] != kUnreached || (receives(node) && received_[arc] == 0)) continue;
      distance_[next] = distance_[node] + 1;
      queue.push_back(next);
    }
    budget.spend(20 + 6 * Work{graph_.degree(vertex)});
  }
  budget.spend(5 * Work{graph_.size()});
  return reached;
}

void CriticalSet::augmentFrom(Vertex source, Budget& budget) {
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
void CriticalSet::growCrown(Vertex seed, std::vector<std::uint8_t>& sides, Vertices& crown,
                            Budget& budget) const {
  const std::size_t before = crown.size();
  Vertices heads;
  const auto place = [&](Vertex vertex, Side side) {
    if (sides[vertex] != Undecided) return sides[vertex] == side;
    sides[vertex] = side;
    (side == Crown ? crown : heads).push_back(vertex);
    budget.spend(1 + graph_.degree(vertex));
    return side == Crown || owed_[vertex] == 0;
  };
  bool holds = place(seed, Crown);
  for (std::size_t member = before, done = 0; holds && member < crown.size(); ++member) {
    for (const Vertex neighbour : graph_.neighbours(crown[member])) {
      holds = holds && place(neighbour, Head);
    }
    for (; holds && done < heads.size(); ++done) {
      for (auto arc = starts_[heads[done]]; holds && arc < starts_[heads[done] + 1]; ++arc) {
        holds = received_[arc] == 0 || place(heads_[arc], Crown);
      }
    }
  }
  if (holds) return;
  for (const Vertex vertex : heads) sides[vertex] = Undecided;
  for (; crown.size() > before; crown.pop_back()) sides[crown.back()] = Undecided;
}

Vertices CriticalSet::vertices() const {
  std::vector<std::uint8_t> sides(graph_.size(), Undecided);
  Vertices crown;
  // Seeds with funds to spare come first. The others mostly fail, so the effort is capped.
  Budget budget(4 * static_cast<Work>(heads_.size() + graph_.size()));
  for (const bool spare : {true, false}) {
    for (Vertex seed = 0; seed < graph_.size() && !budget.exhausted(); ++seed) {
      if (sides[seed] == Undecided && (funds_[seed] > 0) == spare)
        growCrown(seed, sides, crown, budget);
    }
  }
  return crown;
}

}  // namespace mwis
