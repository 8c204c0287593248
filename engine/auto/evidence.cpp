#include "auto/evidence.hpp"

#include <algorithm>
#include <unordered_map>

#include "graph/degeneracy.hpp"
#include "graph/random.hpp"

namespace mwis {

double clustering(const Graph& graph, int samples) {
  Random random(1);
  int pairs = 0;
  int adjacent = 0;
  for (int sample = 0; sample < samples && graph.size() > 0; ++sample) {
    const auto around = graph.neighbours(random.below(graph.size()));
    if (around.size() < 2) continue;
    const Vertex first = around[random.below(around.size())];
    const Vertex second = around[random.below(around.size())];
    if (first == second) continue;
    ++pairs;
    adjacent += graph.adjacent(first, second);
  }
  return static_cast<double>(adjacent) / std::max(pairs, 1);
}

double oddness(const Graph& graph, int balls, std::size_t size) {
  Random random(1);
  double closing = 0;
  double odd = 0;
  for (int ball = 0; ball < balls && graph.size() > 0; ++ball) {
    Vertices reached{random.below(graph.size())};
    std::unordered_map<Vertex, Vertex> depths{{reached[0], 0}};
    for (std::size_t next = 0; next < std::min(reached.size(), size); ++next) {
      const Vertex depth = depths[reached[next]];
      const auto around = graph.neighbours(reached[next]);
      for (const Vertex neighbour : around.first(std::min<std::size_t>(around.size(), 16))) {
        const auto [entry, added] = depths.emplace(neighbour, depth + 1);
        if (added) reached.push_back(neighbour);
        if (added || entry->second < depth) continue;
        odd += entry->second == depth;
        ++closing;
      }
    }
  }
  return odd / std::max(closing, 1.0);
}

double coreDensity(const Graph& graph) {
  const auto [order, coreNumbers] = degeneracy(graph);
  return graph.induced(std::span(order).last(coreNumbers[order.back()] + 1)).density();
}

}  // namespace mwis
