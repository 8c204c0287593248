#include "auto/reduce/rules.hpp"

namespace mwis {

bool takeHeavyVertex(Site& site) {
  Weight margin = site.graph.weight(site.vertex);
  for (const Vertex neighbour : site.graph.neighbours(site.vertex)) {
    margin -= site.graph.weight(neighbour);
    if (margin < 0) return false;
  }
  site.graph.take(site.vertex);
  return true;
}

bool removeDominated(Site& site) {
  if (site.degree() > Neighbourhood::kLargest) return false;
  ShrinkingGraph& graph = site.graph;
  Neighbourhood& around = site.neighbourhood();
  Word left = around.all();
  for (Vertex rival = 0; rival < around.size; ++rival) {
    // Swapping the rival for the vertex also pushes out the neighbours that it can stand beside.
    const Weight margin = graph.weight(site.vertex) - around.weights[rival];
    const Word beside = left & ~around.conflicts[rival] & ~bitOf(rival);
    if (margin < 0 || !around.findHeavySets(beside, margin, 0, graph)) continue;
    graph.remove(around.members[rival]);
    left &= ~bitOf(rival);
  }
  return left != around.all();
}

}  // namespace mwis
