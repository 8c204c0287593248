#include "auto/reduce/branch_and_reduce.hpp"

#include "search/nesting_search.hpp"
#include "search/reservation.hpp"
#include "search/stages.hpp"

namespace mwis {
namespace {

/// Ties go to the vertex with the heaviest neighbours.
Vertex branchingVertex(const Graph& graph) {
  Vertex best = 0;
  Weight around = graph.weightOf(graph.neighbours(best));
  for (Vertex vertex = 1; vertex < graph.size(); ++vertex) {
    if (graph.degree(vertex) < graph.degree(best)) continue;
    const Weight weight = graph.weightOf(graph.neighbours(vertex));
    if (graph.degree(vertex) == graph.degree(best) && weight <= around) continue;
    best = vertex;
    around = weight;
  }
  return best;
}

class BranchingSearch final : public NestingSearch {
 public:
  BranchingSearch(const Graph& graph, Context& context, BranchStarter forBranch)
      : graph_(graph),
        context_(context),
        forBranch_(forBranch),
        memory_(context, 2 * graph_.bytes()),
        pivot_(branchingVertex(graph_)),
        total_(graph_.totalWeight()) {}

  void advance(Budget& budget) override {
    collectLoans();
    while ((inner() || unopened()) && !budget.exhausted()) {
      if (!inner()) open(budget);
      if (inner()) advanceInner(budget);
      if (inner()) return;
    }
    if (!inner() && !unopened() && ledger().empty()) finish();
  }

  Weight bound() const override {
    return unopened() ? total_ : std::max(ledger().bound(), innerBound());
  }

  double closed() const override {
    const double taking =
        shareOfTaking(graph_.size() - 1 - graph_.degree(pivot_), graph_.size() - 1);
    if (branchesLeft_ == 2) return 0;
    const double open = opening_ ? 0 : innerClosed();
    return takingOpen_ ? taking * open : taking + (1 - taking) * open;
  }

  std::shared_ptr<Loan> lend() override {
    if (!inner()) return nullptr;
    if (branchesLeft_ == 0) return inner()->lend();
    Branch lent = nextBranch();
    auto loan = ledger().lend(graph_, std::move(lent.taken), std::move(lent.free), total_, floor());
    loan->technique = Technique::BranchAndReduce;
    return loan;
  }

 private:
  bool unopened() const { return branchesLeft_ > 0 || opening_; }
  Branch nextBranch() { return Branch::on(graph_, pivot_, --branchesLeft_ == 1); }

  /// Copies what the next branch leaves, a step at a time, and starts its search.
  void open(Budget& budget) {
    stages_.resume(budget);
    stages_.once([&] {
      ++context_.statistics.nodes;
      opening_ = nextBranch();
      takingOpen_ = !opening_->taken.empty();
      renamed_.assign(graph_.size(), kNoVertex);
      for (Vertex index = 0; index < opening_->free.size(); ++index)
        renamed_[opening_->free[index]] = index;
      rest_.reserve(opening_->free.size(), graph_.edgeCount());
      return 2000 + 5 * graph_.size();
    });
    Vertices around;
    stages_.each(opening_ ? opening_->free.size() : 0, [&](Vertex index) {
      const Vertex vertex = opening_->free[index];
      around.clear();
      for (const Vertex neighbour : graph_.neighbours(vertex)) {
        if (renamed_[neighbour] != kNoVertex) around.push_back(renamed_[neighbour]);
      }
      if (around.size() < graph_.degree(vertex)) changed_.push_back(index);
      rest_.append(graph_.weight(vertex), around);
      return 15 + 4 * graph_.degree(vertex);
    });
    if (!stages_.done()) return;
    stages_ = {};
    auto search = owning(std::exchange(rest_, {}), [&](const Graph& rest) {
      return forBranch_(rest, std::exchange(changed_, {}), context_);
    });
    enter(*std::exchange(opening_, std::nullopt), std::move(search));
  }

  const Graph& graph_;
  Context& context_;
  BranchStarter forBranch_;
  Reservation memory_;
  Vertex pivot_;
  Weight total_;
  int branchesLeft_ = 2;
  bool takingOpen_ = true;

  Stages stages_;
  std::optional<Branch> opening_;
  Vertices renamed_;
  Graph rest_;
  Vertices changed_;
};

}  // namespace

std::unique_ptr<Search> makeBranchingSearch(const Graph& graph, Context& context,
                                            BranchStarter forBranch) {
  return std::make_unique<BranchingSearch>(graph, context, forBranch);
}

}  // namespace mwis
