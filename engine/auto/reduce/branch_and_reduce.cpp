#include "auto/reduce/branch_and_reduce.hpp"

#include "search/nesting_search.hpp"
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

class BranchingSearch final : public NestingSearch {
 public:
  BranchingSearch(Graph graph, Context& context, SearchMaker forBranch)
      : graph_(std::move(graph)),
        context_(context),
        forBranch_(forBranch),
        memory_(context, 2 * graph_.bytes()),
        pivot_(branchingVertex(graph_)),
        total_(graph_.totalWeight()) {}

  void advance(Budget& budget) override {
    collectLoans();
    while (inner() || branchesLeft_ > 0) {
      if (!inner()) {
        Branch branch = nextBranch();
        ++context_.statistics.nodes;
        budget.spend(1000 + 2 * graph_.bytes() / 4);
        auto search = forBranch_(graph_.induced(branch.free), context_);
        enter(std::move(branch), std::move(search));
      }
      advanceInner(budget);
      if (inner() || budget.exhausted()) break;
    }
    if (!inner() && branchesLeft_ == 0 && ledger().empty()) finish();
  }

  Weight bound() const override {
    if (branchesLeft_ > 0) return total_;
    return std::max(ledger().bound(), innerBound());
  }

  /// Every level holds a copy of the graph, and a large one is all but hopeless anyway.
  double promise() const override { return graph_.size() > 5000 ? 0.02 : 1; }

  std::shared_ptr<Loan> lend() override {
    if (!inner()) return nullptr;
    if (branchesLeft_ == 0) return inner()->lend();
    Branch lent = nextBranch();
    auto loan = ledger().lend(graph_, std::move(lent.taken), std::move(lent.free), total_, floor());
    loan->technique = Technique::BranchAndReduce;
    return loan;
  }

 private:
  Branch nextBranch() {
    const bool takes = --branchesLeft_ == 1;
    Branch branch;
    if (takes) branch = {graph_.weight(pivot_), {pivot_}, {}};
    for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
      if (vertex != pivot_ && !(takes && graph_.adjacent(vertex, pivot_)))
        branch.free.push_back(vertex);
    }
    return branch;
  }

  Graph graph_;
  Context& context_;
  SearchMaker forBranch_;
  Reservation memory_;
  Vertex pivot_;
  Weight total_;
  int branchesLeft_ = 2;
};

}  // namespace

std::unique_ptr<Search> makeBranchingSearch(Graph graph, Context& context, SearchMaker forBranch) {
  return std::make_unique<BranchingSearch>(std::move(graph), context, forBranch);
}

}  // namespace mwis
