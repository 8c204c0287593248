#pragma once

#include <numeric>

#include "auto/depth_first/settle.hpp"
#include "auto/depth_first/unit_propagation.hpp"
#include "search/nesting_search.hpp"
#include "search/reservation.hpp"

namespace mwis {

/// Wider sets are so slow that a node leaves them at the first chance.
inline constexpr std::size_t kQuickWords = 16;
/// Renumbering costs about as much as searching this many branches.
inline constexpr Vertex kBranchesToRenumber = 24;
/// It also costs about as much as a few nodes whose covers have this many cliques.
inline constexpr std::size_t kCliquesToRenumber = 80;

/// Orders the members, and starts the narrowest DepthFirstSearch that holds them.
std::unique_ptr<Search> searchAmong(const Matrix& matrix, Vertices members, Technique technique,
                                    Context& context);

/// Each node covers as many candidates as it can without exceeding the floor, and branches only
/// on the others. A node with many branches starts a new search on its candidates, which are
/// then ordered afresh and often fit fewer words.
template <std::size_t Words, typename Value>
class DepthFirstSearch final : public NestingSearch {
 public:
  /// `names` gives each vertex of the matrix the number that solutions use.
  DepthFirstSearch(Matrix matrix, Vertices names, Technique technique, Context& context)
      : memory_(context, Words > kQuickWords ? 32 * Words * matrix.size() : 0),
        matrix_(std::move(matrix)),
        names_(std::move(names)),
        technique_(technique),
        context_(context),
        graph_(matrix_),
        cover_(graph_),
        propagation_(graph_),
        propagates_(context.options.uses(Technique::UnitPropagation)),
        settles_(context.options.uses(Technique::Reductions) && hasLooseEnds(graph_)),
        total_(std::accumulate(graph_.weights.begin(), graph_.weights.end(), Value{0})),
        bound_(total_) {}

  void advance(Budget& budget) override {
    collectLoans();
    if (!rootBound_) start(budget);
    while (!path_.empty() && !budget.exhausted()) {
      if (inner()) advanceInner(budget);
      if (inner()) break;
      branch(budget);
    }
    if (path_.empty() && ledger().empty()) finish();
    refreshBound(budget);
  }

  Weight bound() const override { return std::max<Weight>(bound_, ledger().bound()); }

  std::optional<Weight> rootBound() const override { return rootBound_; }

  /// A node's later branches have fewer candidates, so the work that it has left is taken to go
  /// with the cube of their number.
  double closed() const override {
    const auto cube = [](double number) { return number * number * number; };
    double share = rootBound_ ? innerClosed() : 0;
    for (auto node = path_.rbegin(); node != path_.rend(); ++node) {
      const double left = node->branches.count();
      const double open = cube(left) + (1 - share) * (cube(left + 1) - cube(left));
      share = node->begun == 0 ? 0 : 1 - open / cube(node->begun + left);
    }
    return share;
  }

  std::shared_ptr<Loan> lend() override {
    for (std::size_t level = 0; level < path_.size(); ++level) {
      Node& node = path_[level];
      if (!node.branches.any()) continue;
      const Vertex vertex = node.takeBranch();
      const Vertices free = (node.candidates - graph_.neighbours[vertex]).vertices();
      Vertices taken = takenAbove(level);
      taken.push_back(names_[vertex]);
      auto loan = ledger().lendBuilt(
          matrix_.induced(free).toGraph(),
          {node.value + graph_.weights[vertex], std::move(taken), named(free)}, bound_, floor());
      loan->technique = technique_;
      return loan;
    }
    return inner() ? inner()->lend() : nullptr;
  }

 private:
  using Set = Bits<Words>;

  struct Node {
    Set candidates;
    Set branches;
    Value value = 0;
    /// The branch being searched, and the vertices that follow from it.
    Vertex taken = kNoVertex;
    Set settled = {};
    Vertex begun = 0;

    Vertex takeBranch() {
      const Vertex vertex = branches.last();
      ++begun;
      branches.erase(vertex);
      candidates.erase(vertex);
      return vertex;
    }
  };

  void start(Budget& budget) {
    const Set all = Set::all(matrix_.size());
    rootBound_ = bound_ = cover_.bound(all, total_, budget);
    path_.push_back({all, branchesOf(all, 0, budget)});
  }

  Set branchesOf(const Set& candidates, Value value, Budget& budget) {
    ++context_.statistics.nodes;
    budget.spend(60);
    const Value allowance = static_cast<Value>(std::min<Weight>(floor(), total_)) - value;
    const Set uncovered = cover_.cover(candidates, allowance, budget);
    if constexpr (Words <= kQuickWords) {
      if (propagates_ && uncovered.any()) {
        return propagation_.tighten(cover_.cliques(), candidates, uncovered, budget);
      }
    }
    return uncovered;
  }

  void branch(Budget& budget) {
    Node& node = path_.back();
    if (!node.branches.any()) return path_.pop_back();
    node.taken = node.takeBranch();
    Set candidates = node.candidates - graph_.neighbours[node.taken];
    Value value = node.value + graph_.weights[node.taken];
    if constexpr (Words <= kQuickWords) {
      if (settles_) {
        node.settled = settle(graph_, candidates, budget);
        forEachVertex(node.settled.words(),
                      [&](Vertex vertex) { value += graph_.weights[vertex]; });
      }
    }
    if (value > floor()) offer(value, takenAbove(path_.size()));

    const Work size = candidates.count();
    if (Words <= kQuickWords || 2 * size > matrix_.size()) {
      const Set branches = branchesOf(candidates, value, budget);
      if (!branches.any()) return;
      // Until the floor matters, every candidate is a branch and their number says nothing.
      const bool large = branches.count() >= kBranchesToRenumber && value < floor() &&
                         8 * size < 7 * matrix_.size();
      // One decision can leave parts that only a new search would split, however few the branches.
      const bool costly = path_.size() == 1 && cover_.cliques().size() >= kCliquesToRenumber &&
                          3 * size < 2 * matrix_.size();
      if (!large && !costly) return path_.push_back({candidates, branches, value});
    } else if (prunedWhileWide(candidates, value, budget)) {
      return;
    }
    budget.spend(3000 + 4 * size * size);
    enter({value, takenAbove(path_.size()), names_},
          searchAmong(matrix_, candidates.vertices(), technique_, context_));
  }

  /// A wide cover costs about half as much as renumbering, so it is tried in earnest only while
  /// it prunes half the time.
  bool prunedWhileWide(const Set& candidates, Value value, Budget& budget) {
    if (++wideCredit_ < 0) return false;
    const bool pruned = !branchesOf(candidates, value, budget).any();
    wideCredit_ += pruned ? 16 : -16;
    return pruned;
  }

  /// Covers all that the root has left, whenever it has moved on to another branch. This must
  /// precede any lending, which takes away candidates that the current branch still has.
  void refreshBound(Budget& budget) {
    if (path_.empty()) bound_ = 0;
    if (path_.empty() || boundedBranch_ == path_[0].taken) return;
    boundedBranch_ = path_[0].taken;
    // A wide cover costs as much as dozens of branches.
    if (Words > kQuickWords && ++refreshes_ % 8 != 0) return;
    Set left = path_[0].candidates;
    left.insert(boundedBranch_);
    bound_ = std::min(bound_, cover_.bound(left, total_, budget));
  }

  Vertices takenAbove(std::size_t level) const {
    Vertices taken;
    for (const Node& node : std::span(path_).first(level)) {
      taken.push_back(node.taken);
      forEachVertex(node.settled.words(), [&](Vertex vertex) { taken.push_back(vertex); });
    }
    return named(std::move(taken));
  }

  Vertices named(Vertices vertices) const {
    for (Vertex& vertex : vertices) vertex = names_[vertex];
    return vertices;
  }

  /// Narrow searches are not counted: they are small, and are what goes on when memory is short.
  Reservation memory_;
  Matrix matrix_;
  Vertices names_;
  Technique technique_;
  Context& context_;
  BitGraph<Words, Value> graph_;
  GreedyCover<Words, Value> cover_;
  UnitPropagation<Words, Value> propagation_;
  bool propagates_;
  bool settles_;
  Value total_;
  Value bound_;
  Vertex boundedBranch_ = kNoVertex;
  unsigned refreshes_ = 0;
  int wideCredit_ = 0;
  std::optional<Weight> rootBound_;
  std::vector<Node> path_;
};

}  // namespace mwis
