#include <algorithm>
#include <numeric>

#include "auto/reduce/rules.hpp"

namespace mwis {
namespace {

/// New vertices inherit their members' edges, which is costly next to a hub.
constexpr Vertex kMostInheritedEdges = 2048;

/// Each set counts its members' weights again, so the total can grow.
bool fitsHeadroom(const Neighbourhood& around, Weight headroom) {
  for (Vertex index = 0; index < around.size; ++index) headroom += around.weights[index];
  return std::all_of(around.heavySets.begin(), around.heavySets.end(),
                     [&](const auto& set) { return (headroom -= set.surplus) >= 0; });
}

}  // namespace

bool applyStruction(Site& site, std::size_t mostSets) {
  if (site.degree() > Neighbourhood::kLargest) return false;
  ShrinkingGraph& graph = site.graph;
  Neighbourhood& around = site.neighbourhood();
  const std::span<const Vertex> members(around.members.data(), around.size);
  Vertex inherited = 0;
  for (const Vertex member : members) inherited += graph.degree(member);
  if (inherited > kMostInheritedEdges ||
      !around.findHeavySets(around.all(), graph.weight(site.vertex), mostSets, graph) ||
      !fitsHeadroom(around, graph.headroom())) {
    return false;
  }

  Vertices& conflicts = site.list;
  Vertices& merged = site.otherList;
  const Vertex first = graph.extent();
  conflicts.resize(around.heavySets.size());
  std::iota(conflicts.begin(), conflicts.end(), first);
  graph.bank(site.vertex, conflicts);
  for (const Vertex member : members) graph.remove(member);

  for (const auto& [set, surplus] : around.heavySets) {
    const Vertex proxy = graph.extent();
    conflicts.clear();
    forEachVertex({&set, 1}, [&](Vertex index) {
      graph.standFor(proxy, members[index]);
      const auto others = graph.neighbours(members[index]);
      merged.resize(conflicts.size() + others.size());
      merged.erase(std::set_union(conflicts.begin(), conflicts.end(), others.begin(), others.end(),
                                  merged.begin()),
                   merged.end());
      conflicts.swap(merged);
      graph.spend(4 * static_cast<Work>(conflicts.size()));
    });
    std::erase_if(conflicts, [&](Vertex other) { return !graph.has(other); });
    for (Vertex earlier = first; earlier < proxy; ++earlier) conflicts.push_back(earlier);
    graph.add(surplus, conflicts);
  }
  return true;
}

bool shrinkByStruction(Site& site) { return applyStruction(site, site.degree()); }

bool foldNeighbourhood(Site& site) { return applyStruction(site, 1); }

}  // namespace mwis
