#include "auto/local_search/local_search.hpp"

#include "auto/local_search/greedy.hpp"
#include "auto/local_search/working_set.hpp"
#include "graph/random.hpp"
#include "search/reservation.hpp"

namespace mwis {
namespace {

/// Each round forces a random vertex in, repairs the set around it, and keeps the outcome unless
/// it is worse. A round touches only the vertices nearby, so its cost does not grow with the graph.
class LocalSearch final : public Search {
 public:
  LocalSearch(const Graph& graph, Context& context)
      : memory_(context, std::size_t{48} * graph.size()),
        graph_(graph),
        random_(context.options.seed),
        set_(graph),
        pending_(graph.size(), 0) {}

  void advance(Budget& budget) override {
    const Work before = budget.spent();
    const std::int64_t bestBefore = best_;
    if (best_ == 0) start(budget);
    // Handing over a set takes a pass over the graph, so a turn is at least some times as long.
    while (!budget.exhausted() || budget.spent() - before < 32 * Work{graph_.size()}) round(budget);
    spent_ += budget.spent() - before;
    if (best_ == bestBefore) return;
    Vertices found = set_.remembered();
    const Weight weight = graph_.weightOf(found);
    if (weight > floor()) spentAtSuccess_ = spent_;
    offer(weight, std::move(found));
    budget.spend(graph_.size());
  }

  Weight bound() const override { return kLargestWeight; }

  double promise() const override { return spent_ <= 5 * spentAtSuccess_ ? 0.5 : 0.04; }

 private:
  void start(Budget& budget) {
    for (const Vertex vertex : greedyIndependentSet(graph_)) set_.flip(vertex, budget);
    budget.spend(50 * Work{graph_.size()} + 2 * static_cast<Work>(graph_.edgeCount()));
    set_.forget();
    best_ = set_.total();
  }

  void round(Budget& budget) {
    budget.spend(30);
    forced_ = random_.below(graph_.size());
    if (set_.contains(forced_)) return;
    const std::size_t mark = set_.journal().size();
    const std::int64_t before = set_.total();
    pushIn(forced_, budget);
    repair(budget);

    ++idleRounds_;
    if (set_.total() > before) idleRounds_ = 0;
    if (set_.total() >= best_) {
      best_ = set_.total();
      set_.forget();
    } else if (set_.total() < before && !acceptsLoss(before - set_.total())) {
      set_.rewind(mark, budget);
    } else if (set_.journal().size() > kLongestDetour + graph_.size()) {
      set_.rewind(0, budget);
    }
  }

  /// Only when stuck, and the more readily the smaller the loss and the nearer the best set.
  bool acceptsLoss(std::int64_t loss) {
    if (idleRounds_ < graph_.size() / 16) return false;
    const auto unit = static_cast<double>(set_.weight(forced_));
    const auto behind = static_cast<double>(best_ - set_.total());
    if (!random_.chance(1 / (1 + static_cast<double>(loss) * behind / (unit * unit)))) return false;
    idleRounds_ = 0;
    return true;
  }

  void pushIn(Vertex vertex, Budget& budget) {
    const std::size_t mark = set_.journal().size();
    if (const Vertex blocker = set_.soleBlocker(vertex); blocker != kNoVertex) {
      set_.flip(blocker, budget);
    }
    for (const Vertex neighbour : graph_.neighbours(vertex)) {
      if (set_.gain(vertex) == set_.weight(vertex)) break;
      if (set_.contains(neighbour)) set_.flip(neighbour, budget);
    }
    const std::size_t end = set_.journal().size();
    set_.flip(vertex, budget);
    for (std::size_t index = mark; index < end; ++index)
      noteOpenings(set_.journal()[index], budget);
  }

  /// Queues the moves that a vertex's leaving may have made worthwhile.
  void noteOpenings(Vertex left, Budget& budget) {
    for (const Vertex neighbour : graph_.neighbours(left)) {
      if (set_.contains(neighbour)) continue;
      const Vertex subject = set_.gain(neighbour) > 0 ? neighbour : set_.soleBlocker(neighbour);
      if (subject == kNoVertex || pending_[subject] != 0) continue;
      pending_[subject] = 1;
      queue_.push_back(subject);
    }
    budget.spend(4 * Work{graph_.degree(left)});
  }

  void repair(Budget& budget) {
    while (!queue_.empty()) {
      std::swap(queue_[random_.below(queue_.size())], queue_.back());
      const Vertex vertex = queue_.back();
      queue_.pop_back();
      pending_[vertex] = 0;
      budget.spend(20);
      if (set_.contains(vertex)) {
        if (vertex != forced_) trySplit(vertex, budget);
      } else if (set_.gain(vertex) > 0 && !graph_.adjacent(vertex, forced_)) {
        pushIn(vertex, budget);
      }
    }
  }

  /// Trades one member for several of the neighbours that it alone keeps out.
  void trySplit(Vertex member, Budget& budget) {
    tight_.clear();
    for (const Vertex neighbour : graph_.neighbours(member)) {
      if (set_.soleBlocker(neighbour) == member) tight_.push_back(neighbour);
    }
    budget.spend(2 * Work{graph_.degree(member)} + 20 * static_cast<Work>(tight_.size()));
    std::int64_t gained = 0;
    std::size_t chosen = 0;
    while (chosen < tight_.size() && gained <= set_.weight(member)) {
      std::swap(tight_[chosen], tight_[chosen + random_.below(tight_.size() - chosen)]);
      const Vertex pick = tight_[chosen++];
      gained += set_.weight(pick);
      tight_.erase(std::remove_if(tight_.begin() + chosen, tight_.end(),
                                  [&](Vertex other) { return graph_.adjacent(pick, other); }),
                   tight_.end());
    }
    if (gained <= set_.weight(member)) return;
    set_.flip(member, budget);
    for (std::size_t index = 0; index < chosen; ++index) set_.flip(tight_[index], budget);
    noteOpenings(member, budget);
  }

  /// Flips away from the best set, beyond one for each vertex, before the search returns to it.
  static constexpr std::size_t kLongestDetour = 20'000;

  Reservation memory_;
  const Graph& graph_;
  Random random_;
  WorkingSet set_;
  std::int64_t best_ = 0;
  Vertex forced_ = kNoVertex;
  std::size_t idleRounds_ = 0;
  Vertices queue_;
  std::vector<std::uint8_t> pending_;
  Vertices tight_;
  Work spent_ = 0;
  Work spentAtSuccess_ = 0;
};

}  // namespace

std::unique_ptr<Search> makeLocalSearch(const Graph& graph, Context& context) {
  return std::make_unique<LocalSearch>(graph, context);
}

}  // namespace mwis
