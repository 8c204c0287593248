#pragma once

#include <array>

#include "auto/reduce/shrinking_graph.hpp"
#include "graph/vertex_set.hpp"

namespace mwis {

/// The subgraph on one vertex's neighbours, in single words: bit i stands for members[i].
class Neighbourhood {
 public:
  static constexpr Vertex kLargest = kWordBits;

  struct HeavySet {
    Word members;
    /// By how much it outweighs the centre.
    Weight surplus;
  };

  /// The centre's degree must be at most kLargest.
  void assign(ShrinkingGraph& graph, Vertex centre);

  Word all() const { return wordOfAll(size, 0); }

  /// Lists in `heavySets` the independent sets among the candidates that weigh more than `least`.
  /// False if there are more than `most`, or they take too long to find.
  bool findHeavySets(Word candidates, Weight least, std::size_t most, ShrinkingGraph& graph);

  Vertex size = 0;
  std::array<Vertex, kLargest> members;
  std::array<Weight, kLargest> weights;
  std::array<Word, kLargest> conflicts;
  std::vector<HeavySet> heavySets;

 private:
  bool extend(HeavySet set, Word candidates);

  /// For each vertex of the graph: its position from 1 while assign() runs, and otherwise 0.
  std::vector<std::uint8_t> positions_;
  std::size_t most_ = 0;
  int stepsLeft_ = 0;
};

}  // namespace mwis
