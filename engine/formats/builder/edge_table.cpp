#include "formats/builder/edge_table.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "graph/random.hpp"

namespace mwis {

void EdgeTable::expect(std::uint64_t count) {
  checkEdgeLimit(count);
  expected_ = count;
}

void EdgeTable::addHalf(Vertex from, Vertex to) {
  if (from == to) return addLoop(from);
  const std::uint64_t pair = std::uint64_t{std::min(from, to)} << 32 | std::max(from, to);
  const std::uint64_t hash = Random(pair).next();
  imbalance_ += from < to ? hash : -hash;
  append(from < to ? edges_ : mirrored_, {from, to});
}

void EdgeTable::addLoop(Vertex vertex) {
  if (vertex >= looped_.size()) looped_.resize(vertex + 1);
  looped_[vertex] = true;
  ++loopsListed_;
}

void EdgeTable::move(const Vertices& places) {
  const std::vector<bool> looped = std::exchange(looped_, std::vector<bool>(places.size()));
  for (Vertex vertex = 0; vertex < looped.size(); ++vertex) {
    if (looped[vertex]) looped_[places[vertex]] = true;
  }
  for (auto* list : {&edges_, &mirrored_}) {
    for (Edge& edge : *list) {
      edge = {places[edge.from], places[edge.to]};
      if (edge.from == edge.to) addLoop(edge.from);
    }
    std::erase_if(*list, [](Edge edge) { return edge.from == edge.to; });
  }
}

void EdgeTable::finish(const std::vector<Weight>& weights, Instance& instance) {
  for (Vertex vertex = 0; vertex < looped_.size(); ++vertex) {
    if (looped_[vertex]) instance.loops.push_back(vertex);
  }

  std::size_t listed = edges_.size();
  std::size_t distinctHalves = 0;
  if (!symmetric()) {
    distinctHalves =
        assembleGraph(weights, edges_).edgeCount() + assembleGraph(weights, mirrored_).edgeCount();
  }
  for (; !mirrored_.empty(); mirrored_.pop_back()) edges_.push_back(mirrored_.back());
  const std::size_t halves = edges_.size();
  instance.graph = assembleGraph(weights, std::move(edges_));
  const std::size_t distinct = instance.graph.edgeCount();
  checkEdgeLimit(distinct);

  if (!symmetric()) {
    instance.warnings.add(2 * distinct - distinctHalves, "edge is", "edges are",
                          " listed at one end only: the file is not symmetric; all were kept");
    listed = distinct + halves - distinctHalves;
  }
  instance.warnings.add(listed - distinct, "repeated edge was", "repeated edges were",
                        " counted once");
  instance.warnings.add(weighted_, "edge weight was", "edge weights were", " ignored");
  compareWithHeader(listed + loopsListed_, instance);
}

// Headers count lines or distinct edges, with or without loops; any of these agrees.
void EdgeTable::compareWithHeader(std::uint64_t listed, Instance& instance) const {
  const std::uint64_t distinct = instance.graph.edgeCount();
  if (!expected_ || *expected_ == listed || *expected_ == distinct) return;
  const std::uint64_t withLoops = distinct + instance.loops.size();
  if (*expected_ == withLoops) return;
  // A file that lists both directions and is cut short has many lines but too few edges.
  const bool missing = withLoops < *expected_ && listed < 2 * *expected_;
  instance.warnings.add("the header declares " + counted(*expected_, "edge", "edges") +
                        ", but the file has " + std::to_string(distinct) +
                        (missing ? "; it may be truncated" : ""));
}

}  // namespace mwis
