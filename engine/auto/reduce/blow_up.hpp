#pragma once

#include "auto/reduce/rules.hpp"

namespace mwis {

/// The cyclic struction: tries structions that add vertices, and keeps those after which the other
/// rules leave a smaller graph than before. Those that add the fewest go first.
class BlowUp {
 public:
  /// A growth is given up after `patience` failures in a row.
  BlowUp(Vertex mostGrowth, Vertex patience) : mostGrowth_(mostGrowth), patience_(patience) {}

  /// Call whenever no rule fits. Judges the last trial or starts another; false when it is over.
  bool step(Site& site);

 private:
  bool widen(ShrinkingGraph& graph);
  void judge(ShrinkingGraph& graph);

  Vertex mostGrowth_;
  Vertex patience_;
  Vertex growth_ = 0;
  Vertex gainingGrowth_ = 1;
  double failures_ = 0;
  Vertices candidates_;
  std::size_t next_ = 0;
  Marks waiting_;
  /// The graph's size before the trial that is on.
  std::optional<Vertex> before_;
};

}  // namespace mwis
