#pragma once

#include <cstdint>
#include <vector>

#include "auto/prices/packing_program.hpp"

namespace mwis {

/// An exact bound from inexact prices. For any prices of at least 0, an independent set weighs no
/// more than what the limits allow at their prices, plus what each vertex weighs beyond the prices
/// of its own limits. Weights are scaled to about 56 bits and rounded up, and the rest is integer
/// arithmetic, so an error in the linear program can loosen the bound but never break it.
class PricedBound {
 public:
  /// The graph must outlive it.
  explicit PricedBound(const Graph& graph);

  /// Adds stages that take the program's present prices. The bounds are valid once they are over.
  void update(const PackingProgram& program, Stages& stages);

  Weight overall() const { return unscaled(total_); }
  /// For the sets that hold the vertex.
  Weight with(Vertex vertex) const {
    return unscaled(total_ + std::min<std::int64_t>(surplus_[vertex], 0));
  }
  /// In the graph's units, unrounded.
  double estimate() const { return static_cast<double>(total_) / scale_; }
  double surplus(Vertex vertex) const { return static_cast<double>(surplus_[vertex]) / scale_; }

 private:
  Weight unscaled(std::int64_t scaled) const;

  const Graph& graph_;
  Weight most_;
  /// Weights are multiplied by 2 to this power, which is scale_.
  int shift_ = 0;
  double scale_ = 1;
  std::int64_t total_ = 0;
  std::vector<std::int64_t> surplus_;
};

}  // namespace mwis
