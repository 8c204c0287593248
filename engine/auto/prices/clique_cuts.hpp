#pragma once

#include "auto/prices/packing_program.hpp"
#include "graph/marks.hpp"

namespace mwis {

/// Finds maximal cliques whose amounts sum to more than 1.
class CliqueCuts {
 public:
  /// Both must outlive it.
  CliqueCuts(const Graph& graph, PackingProgram& program)
      : graph_(graph), program_(program), inCut_(graph.size()), adjacent_(graph.size()) {}

  /// Adds a stage that grows a clique from each vertex in use, and limits those that break.
  void separate(Stages& stages);

 private:
  Work growFrom(Vertex seed);
  /// Moves the best candidates into the clique, one by one, and returns their amounts' sum.
  double absorbCandidates(Work& work);

  const Graph& graph_;
  PackingProgram& program_;
  Marks inCut_;
  Marks adjacent_;
  Vertices clique_;
  Vertices candidates_;
};

}  // namespace mwis
