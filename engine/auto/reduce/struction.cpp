#include <array>
#include <bit>

#include "auto/reduce/rules.hpp"

namespace mwis {
namespace {

constexpr Vertex kLargestDegree = 8;
/// New vertices inherit their members' edges, which is costly next to a hub.
constexpr Vertex kMostInheritedEdges = 256;

struct HeavySet {
  /// Bit i stands for the centre's neighbour i.
  unsigned members;
  /// By how much it outweighs the centre.
  Weight surplus;
};

/// Lists the independent sets of a vertex's neighbours that outweigh it.
class HeavySets {
 public:
  HeavySets(ShrinkingGraph& graph, std::span<const Vertex> around, std::size_t most) : most_(most) {
    for (std::size_t first = 0; first < around.size(); ++first) {
      weights_[first] = graph.weight(around[first]);
      for (std::size_t second = 0; second < first; ++second) {
        if (graph.adjacent(around[first], around[second])) conflicts_[second] |= 1U << first;
      }
    }
  }

  /// False if there are too many.
  bool extend(HeavySet set, unsigned candidates) {
    if (set.surplus > 0) {
      if (found.size() == most_) return false;
      found.push_back(set);
    }
    while (candidates != 0) {
      const int next = std::countr_zero(candidates);
      candidates &= candidates - 1;
      const HeavySet larger{set.members | 1U << next, set.surplus + weights_[next]};
      if (!extend(larger, candidates & ~conflicts_[next])) return false;
    }
    return true;
  }

  std::vector<HeavySet> found;

 private:
  std::size_t most_;
  std::array<Weight, kLargestDegree> weights_{};
  std::array<unsigned, kLargestDegree> conflicts_{};
};

bool replaceByHeavySets(ShrinkingGraph& graph, Vertex vertex, std::size_t mostSets) {
  if (graph.degree(vertex) > kLargestDegree) return false;
  const auto list = graph.neighbours(vertex);
  Vertex inherited = 0;
  for (const Vertex neighbour : list) inherited += graph.degree(neighbour);
  if (inherited > kMostInheritedEdges) return false;
  HeavySets sets(graph, list, mostSets);
  if (!sets.extend({0, -graph.weight(vertex)}, (1U << list.size()) - 1)) return false;

  const Vertices around(list.begin(), list.end());
  Vertices proxies;
  while (proxies.size() < sets.found.size()) proxies.push_back(graph.extent() + proxies.size());
  graph.bank(vertex, proxies);
  for (const Vertex neighbour : around) graph.remove(neighbour);

  for (const HeavySet& set : sets.found) {
    const Vertex proxy = graph.extent();
    Vertices conflicts(proxies.begin(), proxies.begin() + (proxy - proxies.front()));
    for (unsigned members = set.members; members != 0; members &= members - 1) {
      const Vertex member = around[std::countr_zero(members)];
      graph.standFor(proxy, member);
      for (const Vertex other : graph.formerNeighbours(member)) {
        if (graph.has(other)) conflicts.push_back(other);
      }
    }
    std::sort(conflicts.begin(), conflicts.end());
    conflicts.erase(std::unique(conflicts.begin(), conflicts.end()), conflicts.end());
    graph.add(set.surplus, std::move(conflicts));
  }
  return true;
}

}  // namespace

bool applyStruction(ShrinkingGraph& graph, Vertex vertex) {
  return replaceByHeavySets(graph, vertex, graph.degree(vertex));
}

bool foldNeighbourhood(ShrinkingGraph& graph, Vertex vertex) {
  return replaceByHeavySets(graph, vertex, 1);
}

}  // namespace mwis
