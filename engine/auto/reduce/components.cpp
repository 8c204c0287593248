#include "auto/reduce/components.hpp"

#include <algorithm>
#include <numeric>

namespace mwis {

std::vector<Component> componentsOf(Graph graph) {
  std::vector<Component> components;
  Vertices renamed(graph.size(), kNoVertex);
  for (Vertex seed = 0; seed < graph.size(); ++seed) {
    if (renamed[seed] != kNoVertex) continue;
    Vertices members{seed};
    renamed[seed] = 0;
    for (std::size_t index = 0; index < members.size() && members.size() < graph.size(); ++index) {
      for (const Vertex neighbour : graph.neighbours(members[index])) {
        if (renamed[neighbour] != kNoVertex) continue;
        renamed[neighbour] = members.size();
        members.push_back(neighbour);
      }
    }
    if (members.size() == graph.size()) {
      std::iota(members.begin(), members.end(), 0);
      components.push_back({std::move(graph), std::move(members)});
      return components;
    }

    // Graph::induced would cost the whole graph's size for each of perhaps a million components.
    std::vector<Weight> weights;
    std::vector<Edge> edges;
    for (const Vertex member : members) {
      weights.push_back(graph.weight(member));
      for (const Vertex neighbour : graph.neighbours(member)) {
        if (neighbour < member) edges.push_back({renamed[member], renamed[neighbour]});
      }
    }
    components.push_back({Graph(std::move(weights), edges), std::move(members)});
  }
  std::sort(components.begin(), components.end(), [](const Component& a, const Component& b) {
    return std::pair(a.names.size(), a.names[0]) < std::pair(b.names.size(), b.names[0]);
  });
  return components;
}

}  // namespace mwis
