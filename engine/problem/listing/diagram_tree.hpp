#pragma once

#include <optional>
#include <vector>

#include "auto/elimination/exact_diagram.hpp"
#include "auto/elimination/planner.hpp"
#include "search/reservation.hpp"

namespace mwis {

/// One vertex of an exact diagram. Read backwards, the diagram is a tree, in which the best
/// decision depends on a few ancestors only.
struct Decision {
  Vertex vertex = 0;
  /// In preorder, the place after its descendants.
  Vertex end = 0;
  /// The bits of a state that stand for its neighbours.
  std::uint32_t blocking = 0;
  Margins margins;
};

/// Compiles the decisions of a graph that is narrow enough.
class DiagramTree {
 public:
  /// The decisions call vertex i `names[i]`.
  DiagramTree(Graph graph, Vertices names, Context& context);

  Vertex size() const { return graph_.size(); }
  /// The work that its next stage is likely to take.
  double nextCost() const;
  /// Pauses between stages too.
  void advance(Budget& budget);
  /// In preorder, small subtrees first; none until it is done.
  const std::vector<Decision>& decisions() const { return decisions_; }

 private:
  double planningCost() const;
  double compilingCost() const;
  void plan(Budget& budget);
  void arrange(Budget& budget);

  Graph graph_;
  Vertices names_;
  Context& context_;
  Reservation memory_;
  double costToBeat_;
  std::size_t attempts_ = 0;
  std::optional<Planner> attempt_;
  Vertices order_;
  std::vector<Margins> margins_;
  std::unique_ptr<Search> diagram_;
  std::vector<Decision> decisions_;
};

}  // namespace mwis
