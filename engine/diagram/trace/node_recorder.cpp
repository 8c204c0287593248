#include "diagram/trace/node_recorder.hpp"

namespace mwis {

void NodeRecorder::record(std::vector<TracedLayer>& layers) {
  TracedLayer& layer = layers.back();
  if (layers.size() == 1) return readNodes(layer);
  const TracedLayer& above = layers[layers.size() - 2];
  const std::vector<PathArc> arcs = lastArcs();
  readNodes(layer);
  findDropped(arcs, above, layer);
  followJoins(layer);
  for (const auto& [arc, path] : arcs) {
    const Node position = positions_[path];
    TracedNode& node =
        position < layer.width ? layer.nodes[position] : layer.dropped[position - layer.width];
    node.arcs.push_back(arc);
    node.exact = node.exact && above.nodes[arc.from].exact;
  }
}

/// The positions and paths must still be those of the layer above.
std::vector<NodeRecorder::PathArc> NodeRecorder::lastArcs() const {
  const History& history = compiler_.history();
  std::vector<PathArc> arcs;
  arcs.reserve(2 * paths_.size());
  for (const PathId path : paths_) arcs.push_back({{positions_[path], false}, path});
  const auto [first, last] = history.pathsOf(history.depth() - 1);
  for (PathId path = first; path < last; ++path) {
    const PathId parent = history.parent(path);
    if (parent != kNoPath) arcs.push_back({{positions_[parent], true}, path});
  }
  return arcs;
}

void NodeRecorder::readNodes(TracedLayer& layer) {
  const Layer& compiled = compiler_.layer();
  positions_.assign(compiler_.history().pathCount(), kNoNode);
  compiled.copyPaths(paths_);
  for (Node position = 0; position < compiled.size(); ++position) {
    positions_[compiled.path(position)] = position;
    TracedNode& node = layer.nodes.emplace_back();
    forEachVertex(compiled.state(position), [&](Vertex vertex) { node.state.push_back(vertex); });
    node.value = compiled.value(position);
  }
}

/// The compiler keeps nothing of a dropped node but a path that neither joins another nor goes on.
void NodeRecorder::findDropped(const std::vector<PathArc>& arcs, const TracedLayer& above,
                               TracedLayer& layer) {
  const History& history = compiler_.history();
  std::vector<bool> joined(history.pathCount(), false);
  for (const Join join : history.joinsOf(history.depth() - 1)) joined[join.loser] = true;
  for (const PathArc& last : arcs) {
    if (joined[last.path] || positions_[last.path] != kNoNode) continue;
    positions_[last.path] = layer.width + layer.dropped.size();
    const TracedNode& parent = above.nodes[last.arc.from];
    TracedNode& node = layer.dropped.emplace_back();
    node.value = parent.value + (last.arc.take ? graph_.weight(above.vertex) : 0);
    node.state = parent.state;
    std::erase_if(node.state, [&](Vertex vertex) {
      return vertex == above.vertex || (last.arc.take && graph_.adjacent(vertex, above.vertex));
    });
  }
}

void NodeRecorder::followJoins(TracedLayer& layer) {
  const History& history = compiler_.history();
  const PathId first = history.pathsOf(history.depth() - 1).first;
  const auto merged = [&](PathId path) { return path >= first && history.parent(path) == kNoPath; };
  const auto joins = history.joinsOf(history.depth() - 1);
  for (auto join = joins.rbegin(); join != joins.rend(); ++join) {
    const Node node = positions_[join->loser] = positions_[join->winner];
    if (!merged(join->winner) || merged(join->loser)) continue;
    ++layer.nodes[node].mergedFrom;
    layer.nodes[node].exact = false;
  }
}

}  // namespace mwis
