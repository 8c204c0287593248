#include "search/loan.hpp"

#include <algorithm>

namespace mwis {

Branch Branch::on(const Graph& graph, Vertex pivot, bool takes) {
  Branch branch;
  if (takes) branch = {graph.weight(pivot), {pivot}, {}};
  const auto blocked = graph.neighbours(pivot).first(takes ? graph.degree(pivot) : 0);
  branch.free.reserve(graph.size());
  std::size_t next = 0;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    if (next < blocked.size() && blocked[next] == vertex) {
      ++next;
    } else if (vertex != pivot) {
      branch.free.push_back(vertex);
    }
  }
  return branch;
}

std::shared_ptr<Loan> Ledger::lend(const Graph& graph, Vertices taken, Vertices free, Weight bound,
                                   Weight floor) {
  Graph subproblem = graph.induced(free);
  const Weight value = graph.weightOf(taken);
  return lendBuilt(std::move(subproblem), {value, std::move(taken), std::move(free)}, bound, floor);
}

std::shared_ptr<Loan> Ledger::lendBuilt(Graph subproblem, Branch branch, Weight bound,
                                        Weight floor) {
  auto loan = std::make_shared<Loan>();
  loan->graph = std::move(subproblem);
  loan->floor = floor - branch.weight;
  entries_.push_back({loan, std::move(branch), bound});
  return loan;
}

std::optional<Ledger::Find> Ledger::collect(Weight floor) {
  std::optional<Find> best;
  for (const Entry& entry : entries_) {
    const Weight value = entry.branch.weight + entry.loan->graph.weightOf(entry.loan->solution);
    if (value <= floor) continue;
    floor = value;
    best = Find{value, entry.branch.completed(entry.loan->solution)};
  }
  std::erase_if(entries_,
                [&](const Entry& entry) { return entry.loan->finished || entry.bound <= floor; });
  for (const Entry& entry : entries_) entry.loan->floor = floor - entry.branch.weight;
  return best;
}

Weight Ledger::bound() const {
  Weight largest = 0;
  for (const Entry& entry : entries_) largest = std::max(largest, entry.bound);
  return largest;
}

}  // namespace mwis
