#include "auto/reduce/components.hpp"

#include <algorithm>

namespace mwis {

Work Splitter::visitNext(ShrinkingGraph& graph) {
  if (visited_ == order_.size()) {
    while (!graph.has(seed_) || componentOf_[seed_] != kNoVertex) ++seed_;
    componentOf_[seed_] = sizes_.size();
    sizes_.emplace_back();
    order_.push_back(seed_);
  }
  const Vertex vertex = order_[visited_++];
  ++sizes_.back().first;
  sizes_.back().second += graph.degree(vertex);
  if (order_.size() == graph.size()) return 5;
  for (const Vertex neighbour : graph.neighbours(vertex)) {
    if (componentOf_[neighbour] != kNoVertex) continue;
    componentOf_[neighbour] = componentOf_[vertex];
    order_.push_back(neighbour);
  }
  return 15 + graph.takeWork();
}

bool Splitter::advance(ShrinkingGraph& graph, Budget& budget) {
  const Vertex extent = graph.size() == 0 ? 0 : graph.extent();
  stages_.resume(budget);
  stages_.once([&] {
    componentOf_.assign(extent, kNoVertex);
    order_.reserve(extent);
    return 100 + extent;
  });
  stages_.each(graph.size(), [&](std::size_t) { return visitNext(graph); });
  stages_.once([&] {
    components.resize(sizes_.size());
    order_.resize(extent);
    return 200 * sizes_.size();
  });
  // Vertices keep their order, so that their lists stay sorted.
  stages_.each(extent, [&](Vertex vertex) {
    if (!graph.has(vertex)) return 2;
    Vertices& names = components[componentOf_[vertex]].names;
    order_[vertex] = names.size();
    names.push_back(vertex);
    return 8;
  });
  Vertices renamed;
  stages_.each(extent, [&](Vertex vertex) -> Work {
    if (!graph.has(vertex)) return 2;
    const auto around = graph.neighbours(vertex);
    renamed.resize(around.size());
    std::transform(around.begin(), around.end(), renamed.begin(),
                   [&](Vertex other) { return order_[other]; });
    Graph& part = components[componentOf_[vertex]].graph;
    const auto [vertices, arcs] = sizes_[componentOf_[vertex]];
    if (part.size() == 0) part.reserve(vertices, arcs / 2);
    part.append(graph.weight(vertex), renamed);
    return 20 + graph.takeWork();
  });
  if (!stages_.done()) return false;
  std::stable_sort(
      components.begin(), components.end(),
      [](const Component& a, const Component& b) { return a.names.size() < b.names.size(); });
  return true;
}

}  // namespace mwis
