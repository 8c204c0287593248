#include "auto/reduce/branch_and_reduce.hpp"

#include "search/loan.hpp"
#include "search/reservation.hpp"

namespace mwis {
namespace {

/// Ties go to the vertex with the heaviest neighbours.
Vertex branchingVertex(const Graph& graph) {
  Vertex best = 0;
  for (Vertex vertex = 1; vertex < graph.size(); ++vertex) {
    if (graph.degree(vertex) < graph.degree(best)) continue;
    if (graph.degree(vertex) > graph.degree(best) ||
        graph.weightOf(graph.neighbours(vertex)) > graph.weightOf(graph.neighbours(best))) {
      best = vertex;
    }
  }
  return best;
}

class BranchingSearch final : public Search {
 public:
  BranchingSearch(Graph graph, Context& context, SearchMaker forBranch)
      : graph_(std::move(graph)),
        context_(context),
        forBranch_(forBranch),
        memory_(context, 2 * graph_.bytes()),
        pivot_(branchingVertex(graph_)),
        total_(graph_.totalWeight()) {}

  void advance(Budget& budget) override {
    if (auto find = ledger_.collect(floor())) offer(find->value, std::move(find->solution));
    while (inner_ || branchesLeft_ > 0) {
      if (!inner_) {
        branch_ = nextBranch();
        ++context_.statistics.nodes;
        budget.spend(1000 + 2 * graph_.bytes() / 4);
        inner_ = forBranch_(graph_.induced(branch_.free), context_);
      }
      advanceInner(budget);
      if (inner_ || budget.exhausted()) break;
    }
    if (!inner_ && branchesLeft_ == 0 && ledger_.empty()) finish();
  }

  Weight bound() const override {
    if (branchesLeft_ > 0) return total_;
    return std::max(ledger_.bound(),
                    inner_ ? graph_.weightOf(branch_.taken) + inner_->ceiling() : 0);
  }

  /// Every level holds a copy of the graph, and a large one is all but hopeless anyway.
  double promise() const override { return graph_.size() > 5000 ? 0.02 : 1; }

  std::shared_ptr<Loan> lend() override {
    if (!inner_) return nullptr;
    if (branchesLeft_ == 0) return inner_->lend();
    Branch lent = nextBranch();
    auto loan = ledger_.lend(graph_, std::move(lent.taken), std::move(lent.free), total_, floor());
    loan->technique = Technique::BranchAndReduce;
    return loan;
  }

 private:
  struct Branch {
    Vertices taken;
    Vertices free;
  };

  Branch nextBranch() {
    const bool takes = --branchesLeft_ == 1;
    Branch branch;
    if (takes) branch.taken = {pivot_};
    for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
      if (vertex != pivot_ && !(takes && graph_.adjacent(vertex, pivot_)))
        branch.free.push_back(vertex);
    }
    return branch;
  }

  void advanceInner(Budget& budget) {
    const Weight above = graph_.weightOf(branch_.taken);
    inner_->raiseFloor(floor() - above);
    inner_->advance(budget);
    if (above + inner_->value() > floor()) {
      Vertices solution = branch_.taken;
      for (const Vertex vertex : inner_->solution()) solution.push_back(branch_.free[vertex]);
      offer(above + inner_->value(), std::move(solution));
    }
    if (inner_->finished()) inner_.reset();
  }

  Graph graph_;
  Context& context_;
  SearchMaker forBranch_;
  Reservation memory_;
  Vertex pivot_;
  Weight total_;
  int branchesLeft_ = 2;
  Branch branch_;
  std::unique_ptr<Search> inner_;
  Ledger ledger_;
};

}  // namespace

std::unique_ptr<Search> makeBranchingSearch(Graph graph, Context& context, SearchMaker forBranch) {
  return std::make_unique<BranchingSearch>(std::move(graph), context, forBranch);
}

}  // namespace mwis
