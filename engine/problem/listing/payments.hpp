#pragma once

#include <optional>
#include <vector>

#include "graph/marks.hpp"
#include "problem/listing/region.hpp"

namespace mwis {

/// Sifts a region by a flow. Each vertex outside the set pays its weight to its neighbours in the
/// set, none of which accepts more than its own weight. Vertices that enter push out all whom they
/// pay, so if one of them can pay more still, the set loses at least that much. In a bipartite
/// region all can pay their weights, and the bound is exact.
class Payments {
 public:
  Payments(const Variation& set, Region& region, Budget& budget);

  /// Whether the region's set weighs enough to accept all the others.
  static bool mayBalance(const Graph& graph, const Variation& set, Region& region, Budget& budget);

  /// Excludes the vertices that lose more than `mostLoss`. It pauses at one that may not, and
  /// gives an exchange that holds it.
  std::optional<Exchange> advance(Weight mostLoss, Budget& budget);
  bool done() const { return next_ == 2 * payers_.size(); }

 private:
  /// Returns what it could not pay.
  Weight pay(Vertex payer, Weight amount, Budget& budget);
  Weight payAlongPath(Vertex payer, Vertex payee, Weight most, Budget& budget);
  void withdraw(Vertex payer, Weight amount);
  Weight& paid(Vertex payer, Vertex payee);

  Region& region_;
  Vertices members_;
  Graph graph_;
  std::vector<bool> held_;
  Vertices payers_;
  /// Counts through the payers twice: for their weights, and then for more.
  std::size_t next_ = 0;
  /// What each payee still accepts, and where its neighbours' payments start.
  std::vector<Weight> open_;
  std::vector<std::size_t> starts_;
  std::vector<Weight> paid_;
  /// The payers that the last search reached, and from where it reached each vertex.
  Vertices reached_;
  Vertices via_;
  Marks seen_;
  /// The least loss of an exchange that is known to hold each payer.
  std::vector<Weight> cheapest_;
};

}  // namespace mwis
