#include "auto/reduce/shrinking_graph.hpp"

#include <algorithm>

namespace mwis {

ShrinkingGraph::ShrinkingGraph(const Graph& graph) : present_(graph.size(), 1) {
  nodes_.reserve(graph.size() + graph.size() / 2 + 16);
  arcs_.reserve(3 * graph.edgeCount() + 1024);
  changed_.resize(graph.size());
}

void ShrinkingGraph::copyVertex(const Graph& graph, Vertex vertex) {
  push(graph.weight(vertex), graph.neighbours(vertex));
}

void ShrinkingGraph::push(Weight weight, std::span<const Vertex> neighbours) {
  const auto degree = static_cast<Vertex>(neighbours.size());
  nodes_.push_back({weight, static_cast<std::uint32_t>(arcs_.size()), degree, degree, degree});
  arcs_.insert(arcs_.end(), neighbours.begin(), neighbours.end());
  totals_.weight += weight;
  totals_.arcs += degree;
  ++totals_.vertices;
  work_ += 25 + degree;
}

ShrinkingGraph::Node& ShrinkingGraph::edit(Vertex vertex) {
  if (trial_ && vertex < trial_->extent && isSaved_.admit(vertex)) {
    saved_.emplace_back(vertex, nodes_[vertex]);
  }
  return nodes_[vertex];
}

void ShrinkingGraph::moveList(Node& node, std::uint32_t room) {
  const std::size_t start = arcs_.size();
  if (start + room > arcs_.capacity()) {
    Vertices larger;
    larger.reserve(2 * (start + room));
    larger = arcs_;
    retired_.push_back(std::exchange(arcs_, std::move(larger)));
  }
  arcs_.resize(start + room);
  std::copy_n(arcs_.begin() + node.start, node.length, arcs_.begin() + start);
  node.start = start;
  node.room = room;
  work_ += 20 + room;
}

void ShrinkingGraph::dropRemoved(Vertex vertex) {
  Node& node = edit(vertex);
  if (trial_ && node.start < trial_->arcs) moveList(node, node.length + 2);
  Vertex* kept = arcs_.data() + node.start;
  for (const Vertex other : listOf(vertex)) {
    *kept = other;
    kept += present_[other];
  }
  work_ += 2 * Work{std::exchange(node.length, node.degree)};
}

bool ShrinkingGraph::adjacent(Vertex first, Vertex second) {
  if (nodes_[first].length > nodes_[second].length) std::swap(first, second);
  work_ += 15;
  const auto list = listOf(first);
  // Counting has no jumps that the processor could mistake.
  return list.size() <= 24 ? std::count(list.begin(), list.end(), second) > 0
                           : std::binary_search(list.begin(), list.end(), second);
}

void ShrinkingGraph::remove(Vertex vertex) {
  for (const Vertex neighbour : neighbours(vertex)) {
    changed_.note(neighbour, --edit(neighbour).degree);
  }
  const Node& node = edit(vertex);
  present_[vertex] = 0;
  totals_.weight -= node.weight;
  totals_.arcs -= 2 * node.degree;
  --totals_.vertices;
  work_ += 20 + 8 * Work{node.degree};
}

void ShrinkingGraph::changeWeight(Vertex vertex, Weight change) {
  if (weight(vertex) + change <= 0) return remove(vertex);
  edit(vertex).weight += change;
  totals_.weight += change;
  noteChange(vertex);
  constexpr Vertex kHubDegree = 32;
  if (degree(vertex) > kHubDegree) return;
  for (const Vertex neighbour : neighbours(vertex)) noteChange(neighbour);
}

void ShrinkingGraph::add(Weight weight, const Vertices& neighbours) {
  const Vertex vertex = extent();
  for (const Vertex neighbour : neighbours) {
    Node& node = edit(neighbour);
    if (node.length == node.room) moveList(node, node.length + node.length / 2 + 4);
    arcs_[node.start + node.length++] = vertex;
    ++node.degree;
  }
  push(weight, neighbours);
  totals_.arcs += neighbours.size();
  if (vertex == present_.size()) {
    present_.resize(2 * present_.size());
    changed_.resize(present_.size());
  }
  present_[vertex] = 1;
  noteChange(vertex);
  work_ += 8 * static_cast<Work>(neighbours.size());
}

void ShrinkingGraph::bank(Vertex vertex, std::span<const Vertex> rivals) {
  lifting_.takeUnless(vertex, rivals);
  remove(vertex);
  totals_.offset += weight(vertex);
}

void ShrinkingGraph::take(Vertex vertex) {
  bank(vertex, {});
  for (const Vertex neighbour : neighbours(vertex)) remove(neighbour);
}

Vertex ShrinkingGraph::nextChanged() {
  retired_.clear();
  if (!trial_ && arcs_.size() > 8 * (totals_.arcs + nodes_.size()) + 100'000) collectGarbage();
  Vertex vertex = changed_.next();
  for (; vertex != kNoVertex && !has(vertex); vertex = changed_.next()) work_ += 5;
  work_ += 15;
  return vertex;
}

void ShrinkingGraph::collectGarbage() {
  Vertices packed;
  packed.reserve(2 * totals_.arcs);
  for (Vertex vertex = 0; vertex < extent(); ++vertex) {
    if (!has(vertex)) continue;
    const auto list = neighbours(vertex);
    nodes_[vertex].start = packed.size();
    nodes_[vertex].room = list.size();
    packed.insert(packed.end(), list.begin(), list.end());
  }
  arcs_ = std::move(packed);
  work_ += extent();
}

void ShrinkingGraph::beginTrial() {
  trial_ = Trial{totals_, extent(), arcs_.size(), lifting_.size()};
  saved_.clear();
  isSaved_.resize(extent());
  isSaved_.clear();
}

void ShrinkingGraph::undoTrial() {
  for (const auto& [vertex, node] : saved_) {
    nodes_[vertex] = node;
    present_[vertex] = 1;
  }
  totals_ = trial_->totals;
  nodes_.resize(trial_->extent);
  arcs_.resize(trial_->arcs);
  lifting_.truncate(trial_->lifts);
  work_ += 5 * static_cast<Work>(saved_.size());
  trial_.reset();
}

Vertices ShrinkingGraph::keepTrial() {
  Vertices touched;
  for (const auto& entry : saved_) touched.push_back(entry.first);
  for (Vertex vertex = trial_->extent; vertex < extent(); ++vertex) touched.push_back(vertex);
  trial_.reset();
  return touched;
}

}  // namespace mwis
