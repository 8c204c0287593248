#pragma once

#include <span>
#include <vector>

#include "graph/graph.hpp"
#include "problem/listing/shortlist.hpp"
#include "search/budget.hpp"

namespace mwis {

/// An independent set, held as changes to a maximal one so that a change costs only its own size.
class Variation {
 public:
  /// The base is `start`, made maximal.
  Variation(const Graph& graph, const Vertices& start);

  bool holds(Vertex vertex) const { return held_[vertex]; }
  /// How much less it weighs than the base.
  Weight loss() const { return loss_; }
  /// Its loss, and the vertices on which it differs from the base, in order.
  Shortlist::Entry entry(Budget& budget) const;
  const Vertices& base() const { return base_; }
  /// The vertices that could be added, the heaviest first.
  const Vertices& addable(Budget& budget);

  /// Becomes the set with these changes.
  void moveTo(const Vertices& changes, Budget& budget);
  /// Adds the vertices, and drops their neighbours.
  void force(std::span<const Vertex> vertices, Budget& budget);
  /// Adds vertices, the heaviest first, until the set is maximal.
  void fill(Budget& budget);
  /// Adds or drops a vertex. The caller makes the set independent again.
  void toggle(Vertex vertex, Budget& budget);

  std::size_t mark() const { return trail_.size(); }
  void undoTo(std::size_t mark, Budget& budget);

 private:
  void flip(Vertex vertex, Budget& budget);
  bool isAddable(Vertex vertex) const { return blockers_[vertex] == 0 && !held_[vertex]; }

  const Graph& graph_;
  Vertices base_;
  std::vector<bool> inBase_;
  std::vector<bool> held_;
  /// Each vertex's neighbours in the set.
  std::vector<Vertex> blockers_;
  /// Every addable vertex, among others.
  Vertices rooms_;
  /// Every flip since the base.
  Vertices trail_;
  Weight loss_ = 0;
};

}  // namespace mwis
