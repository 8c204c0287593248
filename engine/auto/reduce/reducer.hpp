#pragma once

#include <optional>

#include "auto/reduce/critical_set.hpp"
#include "auto/reduce/shrinking_graph.hpp"
#include "search/reservation.hpp"

namespace mwis {

enum class Rules {
  /// Only those that keep a narrow graph narrow.
  Gentle,
  /// Also those that trade vertices for edges.
  All,
};

/// Applies the reduction rules, a step at a time, until none fits.
class Reducer {
 public:
  Reducer(const Graph& graph, Context& context, Rules rules);

  /// Returns true once the kernel is ready.
  bool advance(Budget& budget);

  /// The original's optimum is the kernel's plus the offset.
  Graph takeKernel() { return std::move(kernel_); }
  Weight offset() const { return graph_.offset(); }
  /// From an independent set of the kernel to one of the original.
  Vertices lift(Vertices solution) const;

 private:
  bool applyLocalRules(Budget& budget);
  bool flowIsWorthwhile() const;

  Context& context_;
  Rules rules_;
  Reservation memory_;
  ShrinkingGraph graph_;
  Graph kernel_;
  Vertices kernelNames_;
  std::optional<CriticalSet> flow_;
  bool flowPays_ = true;
};

}  // namespace mwis
