#pragma once

#include <optional>

#include "problem/listing/shortlist.hpp"
#include "problem/listing/variation.hpp"

namespace mwis {

/// Fills the shortlist without solving anything, so that the exact search has little slack left
/// to rule out, and none once enough sets tie. Each idea, a listed set that is no mere
/// combination of others, is combined with the other listed sets and then varied by one vertex.
class Guesser {
 public:
  /// The shortlist's entries are changes to the variation's base.
  Guesser(const Graph& graph, Variation variation, Shortlist& shortlist);

  /// Makes the set maximal, and lists it as an idea if it is good enough.
  void propose(Variation& set, Budget& budget);

  bool hasIdeas() const { return partner_ || !swaps_.empty() || !ideas_.empty(); }
  void advance(Budget& budget);

 private:
  void takeIdea(Budget& budget);
  void combine(Budget& budget);
  void findSwaps(Budget& budget);

  const Graph& graph_;
  Variation set_;
  Shortlist& shortlist_;
  std::set<Shortlist::Entry> ideas_;
  Shortlist::Entry idea_{};
  /// The vertices that the idea adds to the base.
  Vertices added_;
  /// The entry that the idea was last combined with, while that goes on.
  std::optional<Shortlist::Entry> partner_;
  /// Vertices still to be forced into the idea, the most promising last.
  Vertices swaps_;
};

}  // namespace mwis
