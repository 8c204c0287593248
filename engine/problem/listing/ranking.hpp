#pragma once

#include <optional>
#include <vector>

#include "graph/marks.hpp"
#include "problem/listing/diagram_tree.hpp"
#include "problem/listing/region.hpp"

namespace mwis {

/// Lists all the good sets of a narrow region from one exact diagram, with no further solve. Each
/// set departs from the best decision at a few places, and loses the sum of the margins there.
class Ranking {
 public:
  Ranking(const Graph& graph, Variation& set, Region& region, Shortlist& shortlist,
          Context& context);

  /// It plans and compiles only as far as this work pays for.
  void earn(Work work) { credit_ += work; }
  /// Call when the region is replaced.
  void restart() { tree_.reset(); }
  /// Returns false if it has nothing to do for now. Once it has a diagram, it empties the region
  /// and varies the set.
  bool advance(Budget& budget);

 private:
  /// A set, and the departures from it that are still to be tried, by gain and place.
  struct Visit {
    std::size_t mark;
    std::vector<std::pair<float, Vertex>> departures;
  };

  bool prepare(Budget& budget);
  void start(Budget& budget);
  std::optional<float> gainAt(Vertex place, Budget& budget) const;
  void decide(Vertex place, Budget& budget);
  void depart(Vertex place, Budget& budget);
  void visit(Vertex from, Budget& budget);
  float affordable() const;

  const Graph& graph_;
  Variation& set_;
  Region& region_;
  Shortlist& shortlist_;
  Context& context_;
  Work credit_ = 0;
  std::optional<DiagramTree> tree_;
  std::span<const Decision> decisions_;
  /// For each vertex of the region, the place after its own. For the others, 0.
  Vertices after_;
  Marks changed_;
  std::vector<Visit> visits_;
};

}  // namespace mwis
