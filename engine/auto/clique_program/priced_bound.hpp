#pragma once

#include <vector>

#include "auto/clique_program/packing_simplex.hpp"

namespace mwis {

/// An exact bound from inexact prices. For any prices of at least 0, an independent set weighs no
/// more than the cliques' prices plus what each vertex weighs beyond its own cliques' prices. The
/// prices are rounded to fixed point and the rest is integer arithmetic, so an error in the linear
/// program can loosen the bound but never break it.
class PricedBound {
 public:
  /// The graph's total weight must be at most kNarrowTotal.
  PricedBound(const Graph& graph, const PackingSimplex& program, const std::vector<bool>& free,
              Budget& budget);

  /// For the independent sets of free vertices.
  Weight overall() const { return total_ >> kFractionBits; }
  /// For those that hold the vertex.
  Weight with(Vertex vertex) const {
    return (total_ + std::min<Weight>(surplus_[vertex], 0)) >> kFractionBits;
  }

 private:
  static constexpr int kFractionBits = 16;

  Weight total_ = 0;
  std::vector<Weight> surplus_;
};

}  // namespace mwis
