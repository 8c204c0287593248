#pragma once

#include <algorithm>
#include <memory>
#include <utility>

#include "diagram/subproblem.hpp"
#include "search/loan.hpp"

namespace mwis {

/// Shares a best-first search by giving away all the sets that hold some vertex. Its open
/// subproblems are no use for that: each is solved in less time than a message takes.
class VertexLender {
 public:
  explicit VertexLender(const Graph& graph) : graph_(graph), kept_(VertexSet::all(graph.size())) {}

  /// Lends the sets with the kept vertex of highest degree, which leaves the borrower least to do.
  std::shared_ptr<Loan> lend(Ledger& ledger, Weight bound, Weight floor) {
    const Vertices kept = kept_.vertices();
    if (kept.empty()) return nullptr;
    const Vertex vertex = *std::max_element(
        kept.begin(), kept.end(),
        [&](Vertex left, Vertex right) { return graph_.degree(left) < graph_.degree(right); });
    kept_.erase(vertex);
    Subproblem lent{bound, 0, {}, kept_};
    lent.take(vertex, graph_);
    return ledger.lend(graph_, std::move(lent.taken), lent.state.vertices(), bound, floor);
  }

  /// Takes what is lent out of a subproblem. Returns false if that is all of it.
  bool trim(Subproblem& subproblem) const {
    subproblem.state.intersect(kept_);
    return std::all_of(subproblem.taken.begin(), subproblem.taken.end(),
                       [&](Vertex vertex) { return contains(kept_.words(), vertex); });
  }

 private:
  const Graph& graph_;
  VertexSet kept_;
};

}  // namespace mwis
