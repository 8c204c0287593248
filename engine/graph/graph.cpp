#include "graph/graph.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace mwis {

Graph::Graph(std::vector<Weight> weights, const std::vector<Edge>& edges)
    : weights_(std::move(weights)), starts_(weights_.size() + 1, 0) {
  for (const auto [from, to] : edges) {
    if (from >= size() || to >= size()) throw std::invalid_argument("an edge has an unknown end");
    if (from == to) continue;
    ++starts_[from + 1];
    ++starts_[to + 1];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());

  Vertices unsorted(starts_.back());
  std::vector<std::uint32_t> ends(starts_.begin(), starts_.end() - 1);
  for (const auto [from, to] : edges) {
    if (from == to) continue;
    unsorted[ends[from]++] = to;
    unsorted[ends[to]++] = from;
  }

  // Transposing a symmetric structure sorts every list in linear time, and lines up repeats.
  neighbours_.resize(unsorted.size());
  std::copy(starts_.begin(), starts_.end() - 1, ends.begin());
  for (Vertex vertex = 0; vertex < size(); ++vertex) {
    for (auto arc = starts_[vertex]; arc < starts_[vertex + 1]; ++arc) {
      neighbours_[ends[unsorted[arc]]++] = vertex;
    }
  }

  std::uint32_t kept = 0;
  for (Vertex vertex = 0; vertex < size(); ++vertex) {
    Vertex previous = kNoVertex;
    const std::uint32_t start = starts_[vertex];
    starts_[vertex] = kept;
    for (auto arc = start; arc < ends[vertex]; ++arc) {
      if (neighbours_[arc] != previous) neighbours_[kept++] = previous = neighbours_[arc];
    }
  }
  starts_.back() = kept;
  neighbours_.resize(kept);
}

double Graph::density() const {
  return size() < 2 ? 0 : static_cast<double>(neighbours_.size()) / size() / (size() - 1);
}

Weight Graph::weightOf(std::span<const Vertex> vertices) const {
  Weight sum = 0;
  for (const Vertex vertex : vertices) sum += weights_[vertex];
  return sum;
}

Weight Graph::totalWeight() const {
  return std::accumulate(weights_.begin(), weights_.end(), Weight{0});
}

bool Graph::adjacent(Vertex first, Vertex second) const {
  if (degree(first) > degree(second)) std::swap(first, second);
  const auto list = neighbours(first);
  return std::binary_search(list.begin(), list.end(), second);
}

Graph Graph::induced(std::span<const Vertex> kept) const {
  Vertices renamed(size(), kNoVertex);
  for (Vertex index = 0; index < kept.size(); ++index) renamed[kept[index]] = index;

  Graph part;
  part.weights_.reserve(kept.size());
  part.starts_.reserve(kept.size() + 1);
  for (const Vertex vertex : kept) {
    std::uint32_t end = part.starts_.back();
    for (const Vertex neighbour : neighbours(vertex)) end += renamed[neighbour] != kNoVertex;
    part.weights_.push_back(weights_[vertex]);
    part.starts_.push_back(end);
  }
  part.neighbours_.resize(part.starts_.back());
  std::vector<std::uint32_t> ends = part.starts_;
  for (Vertex index = 0; index < kept.size(); ++index) {
    for (const Vertex neighbour : neighbours(kept[index])) {
      if (renamed[neighbour] != kNoVertex) part.neighbours_[ends[renamed[neighbour]]++] = index;
    }
  }
  return part;
}

void Graph::append(Weight weight, std::span<const Vertex> neighbours) {
  weights_.push_back(weight);
  neighbours_.insert(neighbours_.end(), neighbours.begin(), neighbours.end());
  starts_.push_back(neighbours_.size());
}

void Graph::reserve(Vertex vertices, std::size_t edges) {
  weights_.reserve(vertices);
  starts_.reserve(vertices + 1);
  neighbours_.reserve(2 * edges);
}

Graph Graph::complement() const {
  Graph opposite;
  opposite.weights_ = weights_;
  // One place to spare, since each vertex is written before it is known to stay.
  opposite.neighbours_.resize(std::size_t{size()} * size() - size() - neighbours_.size() + 1);
  Vertex* const kept = opposite.neighbours_.data();
  Vertices blockedBy(size(), kNoVertex);
  std::uint32_t end = 0;
  for (Vertex vertex = 0, count = size(); vertex < count; ++vertex) {
    blockedBy[vertex] = vertex;
    for (const Vertex neighbour : neighbours(vertex)) blockedBy[neighbour] = vertex;
    for (Vertex other = 0; other < count; ++other) {
      kept[end] = other;
      end += blockedBy[other] != vertex;
    }
    opposite.starts_.push_back(end);
  }
  opposite.neighbours_.pop_back();
  return opposite;
}

}  // namespace mwis
