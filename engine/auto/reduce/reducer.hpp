#pragma once

#include <optional>

#include "auto/reduce/blow_up.hpp"
#include "auto/reduce/components.hpp"
#include "auto/reduce/critical_set.hpp"
#include "search/reservation.hpp"

namespace mwis {

/// How far to reduce. With nothing set, a graph is only split.
struct Reductions {
  /// Tried in this order.
  std::span<const Rule> rules = {};
  bool criticalSet = false;
  /// For the cyclic struction, unless they are 0.
  Vertex mostGrowth = 0;
  Vertex patience = 0;
  /// What the rules' time is booked to.
  Technique technique = Technique::Reductions;
  /// The only vertices at which a rule can fit at first, if they are known.
  std::optional<Vertices> changed = std::nullopt;
};

/// What is left of a graph. Its optimum is the offset plus that of each component.
struct Kernel {
  std::vector<Component> components;
  Weight offset = 0;
  Lifting lifting;
  Vertex originalSize = 0;
  Vertex extent = 0;

  /// From an independent set, by the components' `names`, to one of the original graph.
  Vertices lift(const Vertices& solution) const;
};

/// Applies reductions, a step at a time, until none fits, and splits what is left.
class Reducer {
 public:
  /// The graph must outlive this.
  Reducer(const Graph& graph, Context& context, Reductions reductions);

  /// Gives the kernel once it is ready.
  std::optional<Kernel> advance(Budget& budget);

 private:
  bool applyRules();
  bool advanceFlow(Budget& budget);

  const Graph& original_;
  Context& context_;
  Reductions reductions_;
  Reservation memory_;
  ShrinkingGraph graph_;
  Site site_;
  std::optional<CriticalSet> flow_;
  BlowUp blowUp_;
  Splitter splitter_;
  Stages stages_;
};

}  // namespace mwis
