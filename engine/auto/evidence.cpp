#include "auto/evidence.hpp"

#include "auto/depth_first/depth_first.hpp"
#include "graph/degeneracy.hpp"
#include "graph/random.hpp"

namespace mwis {

bool isTightlyKnit(const Graph& graph) {
  if (graph.size() > kDepthFirstLimit) return false;
  const double meanDegree = graph.density() * (graph.size() - 1.0);
  return graph.density() > 0.2 || (graph.size() <= 512 && graph.density() > 0.06 && meanDegree > 6);
}

bool isCliquish(const Graph& graph) {
  // Beyond this, solutions are so small that depth-first search needs no help.
  if (graph.density() > 0.7) return false;
  Random random(1);
  int pairs = 0;
  int apart = 0;
  for (int sample = 0; sample < 3000; ++sample) {
    const auto around = graph.neighbours(random.below(graph.size()));
    if (around.size() < 2) continue;
    const Vertex first = around[random.below(around.size())];
    const Vertex second = around[random.below(around.size())];
    if (first == second) continue;
    ++pairs;
    apart += !graph.adjacent(first, second);
  }
  return apart < 0.93 * (1 - graph.density()) * pairs;
}

bool listsCliquesTogether(const Graph& graph) {
  Vertex apart = 0;
  for (Vertex vertex = 1; vertex < graph.size(); ++vertex)
    apart += !graph.adjacent(vertex - 1, vertex);
  return apart < 0.5 * (1 - graph.density()) * graph.size();
}

bool hasManyLargeNeighbourhoods(const Graph& graph) {
  if (graph.size() <= 1024 || graph.size() > kDepthFirstLimit) return false;
  return graph.density() > 0.04 && graph.density() < 0.3;
}

bool hasNearlyCompleteCore(const Graph& graph) {
  const auto [order, coreNumbers] = degeneracy(graph);
  return graph.induced(std::span(order).last(coreNumbers[order.back()] + 1)).density() > 0.8;
}

}  // namespace mwis
