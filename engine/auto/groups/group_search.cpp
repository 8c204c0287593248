#include "auto/groups/group_search.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "auto/depth_first/depth_first.hpp"
#include "auto/groups/partition.hpp"
#include "auto/groups/transversal.hpp"
#include "auto/policy.hpp"
#include "search/nesting_search.hpp"
#include "search/reservation.hpp"

namespace mwis {
namespace {

/// Each vertex becomes as many twins as it weighs. `originals` gets each twin's vertex.
Graph withUnitWeights(const Graph& graph, Vertices& originals) {
  Vertices firsts;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    firsts.push_back(originals.size());
    originals.insert(originals.end(), static_cast<std::size_t>(graph.weight(vertex)), vertex);
  }
  firsts.push_back(originals.size());
  Graph unit;
  Vertices around;
  for (const Vertex vertex : originals) {
    around.clear();
    for (const Vertex neighbour : graph.neighbours(vertex)) {
      for (Vertex twin = firsts[neighbour]; twin < firsts[neighbour + 1]; ++twin)
        around.push_back(twin);
    }
    unit.append(1, around);
  }
  return unit;
}

/// The least passes of a partition. An order needs it only to be good, and a bound to be the best.
constexpr std::size_t kPassesForOrder = 10;
constexpr std::size_t kPassesForBound = 30;

/// Counts the passes of a partition, to tell when more are unlikely to help.
class Patience {
 public:
  /// Returns true if the pass has saved a group.
  bool notePass(std::size_t groups) {
    ++passes_;
    if (groups >= fewest_) return false;
    fewest_ = groups;
    passesAtGain_ = passes_;
    return true;
  }
  bool exhausted(std::size_t least) const { return passes_ > least + 3 * passesAtGain_; }

 private:
  std::size_t fewest_ = SIZE_MAX;
  std::size_t passes_ = 0;
  std::size_t passesAtGain_ = 0;
};

class TransversalSearch final : public Search {
 public:
  TransversalSearch(const Graph& graph, Context& context)
      : graph_(graph),
        context_(context),
        memory_(context, 8 * graph.bytes()),
        unit_(withUnitWeights(graph, originals_)),
        partition_(unit_, context.options.seed),
        bound_(graph.totalWeight()) {}

  void advance(Budget& budget) override {
    while (bound_ > floor() && !gaveUp() && !budget.exhausted()) {
      const bool searches = transversal_ && isClose();
      const bool partitions = !patience_.exhausted(kPassesForBound);
      if (!searches && !partitions) giveUp();
      Budget turn(std::min<Work>(budget.left(), 100'000));
      searches && (!partitions || lead_ < 0) ? search(turn) : improve(turn);
      budget.spend(turn.spent());
    }
    if (bound_ <= floor()) finish();
  }

  Weight bound() const override { return bound_; }
  void heed(const Search& rival) override { rivalBound_ = std::min(rivalBound_, rival.ceiling()); }

 private:
  bool isClose() const { return bound_ <= rivalBound_ && policy::isWithinReach(floor(), bound_); }

  void improve(Budget& turn) {
    const bool passed = partition_.advance(turn);
    lead_ -= turn.spent();
    if (!passed || !patience_.notePass(partition_.groups().size())) return;
    bound_ = std::min<Weight>(bound_, partition_.groups().size());
    if (policy::isTightlyKnit(unit_) && !policy::areRealGroups(unit_, partition_.groups().size()))
      giveUp();
    transversal_.emplace(unit_, partition_.groups());
    turn.spend(50 * Work{unit_.size()});
    lead_ = 0;
  }

  void search(Budget& turn) {
    const auto before = transversal_->conflicts();
    const auto outcome = transversal_->advance(turn);
    context_.statistics.nodes += transversal_->conflicts() - before;
    lead_ += turn.spent();
    if (outcome == Transversal::Outcome::Unknown) return;
    if (outcome == Transversal::Outcome::Found) {
      Vertices solution = transversal_->taken();
      for (Vertex& vertex : solution) vertex = originals_[vertex];
      std::sort(solution.begin(), solution.end());
      solution.erase(std::unique(solution.begin(), solution.end()), solution.end());
      const Weight weight = graph_.weightOf(solution);
      offer(weight, std::move(solution));
    } else {
      bound_ = static_cast<Weight>(transversal_->groupCount()) - 1;
    }
    transversal_.reset();
  }

  const Graph& graph_;
  Context& context_;
  Reservation memory_;
  Vertices originals_;
  Graph unit_;
  Partition partition_;
  Patience patience_;
  std::optional<Transversal> transversal_;
  /// The search's work less the partition's.
  Work lead_ = 0;
  Weight bound_;
  Weight rivalBound_ = kLargestWeight;
};

class GroupOrderSearch final : public NestingSearch {
 public:
  GroupOrderSearch(const Graph& graph, Context& context)
      : graph_(graph), context_(context), partition_(graph, context.options.seed) {}

  void advance(Budget& budget) override {
    while (!inner() && !budget.exhausted()) {
      if (!partition_.advance(budget)) return;
      patience_.notePass(partition_.groups().size());
      if (!policy::areRealGroups(graph_, partition_.groups().size())) return giveUp();
      if (patience_.exhausted(kPassesForOrder)) begin(budget);
    }
    if (!inner()) return;
    advanceInner(budget);
    if (!inner()) finish();
  }

  Weight bound() const override { return inner() ? innerBound() : graph_.totalWeight(); }
  double closed() const override { return inner() ? innerClosed() : 0; }
  std::shared_ptr<Loan> lend() override { return inner() ? inner()->lend() : nullptr; }

 private:
  /// Large groups go first, to be covered, and small ones last, to be branched on.
  void begin(Budget& budget) {
    std::vector<Vertices> groups = partition_.groups();
    std::stable_sort(groups.begin(), groups.end(),
                     [](const Vertices& a, const Vertices& b) { return a.size() > b.size(); });
    Vertices order;
    for (const Vertices& group : groups) order.insert(order.end(), group.begin(), group.end());
    auto search = makeGivenOrderSearch(graph_.induced(order), context_);
    enter({0, {}, std::move(order)}, std::move(search));
    budget.spend(4 * graph_.bytes());
  }

  const Graph& graph_;
  Context& context_;
  Partition partition_;
  Patience patience_;
};

}  // namespace

std::unique_ptr<Search> makeTransversalSearch(const Graph& graph, Context& context) {
  return std::make_unique<TransversalSearch>(graph, context);
}

std::unique_ptr<Search> makeGroupOrderSearch(const Graph& graph, Context& context) {
  return std::make_unique<GroupOrderSearch>(graph, context);
}

}  // namespace mwis
