#pragma once

#include "auto/prices/packing_program.hpp"
#include "graph/marks.hpp"

namespace mwis {

/// Finds odd cycles that hold more than half of their vertices, rounded down. With each edge as
/// long as what its ends lack of 1, those are the odd cycles shorter than 1.
class CycleCuts {
 public:
  /// Both must outlive it.
  CycleCuts(const Graph& graph, PackingProgram& program)
      : graph_(graph),
        program_(program),
        inCut_(graph.size()),
        reached_(graph.size()),
        paths_(graph.size()) {}

  /// Adds a stage that looks for a cycle near each fractional vertex, and limits those found.
  void separate(Stages& stages);

 private:
  struct Path {
    float length;
    Vertex previous;
    Vertex edges;
    bool settled;
  };

  bool isFractional(Vertex vertex) const;
  Work searchFrom(Vertex seed);
  bool limitCycleThrough(Vertex first, Vertex second);

  const Graph& graph_;
  PackingProgram& program_;
  Marks inCut_;
  Marks reached_;
  std::vector<Path> paths_;
  std::vector<std::pair<float, Vertex>> heap_;
  Vertices cycle_;
};

}  // namespace mwis
