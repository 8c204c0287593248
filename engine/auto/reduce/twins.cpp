#include <algorithm>
#include <bit>

#include "auto/reduce/rules.hpp"

namespace mwis {

bool mergeTwin(Site& site) {
  constexpr std::size_t kProbes = 8;
  ShrinkingGraph& graph = site.graph;
  const auto around = graph.neighbours(site.vertex);
  std::uint32_t hash = 0;
  for (const Vertex neighbour : around) hash = (std::rotl(hash, 13) + neighbour + 1) * 0x9e3779b1;

  if (site.seen.empty()) site.seen.resize(2 * graph.size() + kProbes, {0, kNoVertex});
  const std::size_t home = std::uint64_t{hash} * (site.seen.size() - kProbes) >> 32;
  std::size_t slot = home;
  graph.spend(30);
  for (; slot < home + kProbes && site.seen[slot].second != kNoVertex; ++slot) {
    const auto [itsHash, twin] = site.seen[slot];
    if (itsHash != hash) continue;
    if (twin == site.vertex || twin >= graph.extent() || !graph.has(twin)) break;
    const auto others = graph.neighbours(twin);
    if (!std::equal(around.begin(), around.end(), others.begin(), others.end())) break;
    graph.standFor(twin, site.vertex);
    graph.remove(site.vertex);
    graph.changeWeight(twin, graph.weight(site.vertex));
    return true;
  }
  // Where every place is taken, most entries are out of date, and any of them can go.
  site.seen[slot < home + kProbes ? slot : home + hash % kProbes] = {hash, site.vertex};
  return false;
}

}  // namespace mwis
