#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "graph/graph.hpp"
#include "search/budget.hpp"
#include "technique.hpp"

namespace mwis {

/// The sets made of `taken`, which weighs `weight`, and some of `free`.
struct Branch {
  Weight weight = 0;
  Vertices taken;
  Vertices free;

  /// One side of the decision on a vertex.
  static Branch on(const Graph& graph, Vertex pivot, bool takes);

  /// `chosen` holds positions in `free`.
  Vertices completed(const Vertices& chosen) const {
    Vertices solution = taken;
    for (const Vertex position : chosen) solution.push_back(free[position]);
    return solution;
  }
};

/// A subproblem that another search solves, usually on another thread. It is a problem of the
/// same kind, so a borrower needs to know nothing of the lender.
struct Loan {
  Graph graph;
  /// The technique that the lender found to suit, if the borrower need not choose again.
  std::optional<Technique> technique;
  /// For a local search: what sets its path apart from the lender's, and how long it goes on.
  std::uint32_t variation = 0;
  Work effort = 0;
  /// Kept current by the lender.
  Weight floor = 0;
  /// Kept current by the borrower.
  Vertices solution;
  bool finished = false;
};

/// A search's record of what it has lent. The search is not finished until this is empty.
class Ledger {
 public:
  struct Find {
    Weight value;
    Vertices solution;
  };

  /// Lends the sets made of `taken` and some of `free`, of which none weighs more than `bound`.
  std::shared_ptr<Loan> lend(const Graph& graph, Vertices taken, Vertices free, Weight bound,
                             Weight floor);
  /// The same for a subproblem that the caller has already built on the free vertices.
  std::shared_ptr<Loan> lendBuilt(Graph subproblem, Branch branch, Weight bound, Weight floor);

  /// Returns the best set above the floor that borrowers have found, tells them the new floor,
  /// and forgets the loans that are over.
  std::optional<Find> collect(Weight floor);

  bool empty() const { return entries_.empty(); }
  /// The largest bound of an open loan, or 0.
  Weight bound() const;

 private:
  struct Entry {
    std::shared_ptr<Loan> loan;
    Branch branch;
    Weight bound;
  };
  std::vector<Entry> entries_;
};

}  // namespace mwis
