#include "graph/matrix.hpp"

namespace mwis {

Matrix::Matrix(std::vector<Weight> weights)
    : weights_(std::move(weights)), words_((size() + 63) / 64), bits_(size() * words_, 0) {}

Matrix::Matrix(const Graph& graph) : Matrix(graph.weights()) {
  for (Vertex vertex = 0; vertex < size(); ++vertex) {
    for (const Vertex neighbour : graph.neighbours(vertex)) addArc(vertex, neighbour);
  }
}

std::vector<std::uint64_t> Matrix::maskOf(const Vertices& members) const {
  std::vector<std::uint64_t> mask(words_, 0);
  for (const Vertex member : members) mask[member / 64] |= std::uint64_t{1} << (member % 64);
  return mask;
}

Matrix Matrix::induced(const Vertices& kept) const {
  std::vector<Weight> weights(kept.size());
  Vertices renamed(size());
  for (Vertex index = 0; index < kept.size(); ++index) {
    renamed[kept[index]] = index;
    weights[index] = weights_[kept[index]];
  }
  Matrix part(std::move(weights));
  const auto mask = maskOf(kept);
  for (Vertex index = 0; index < kept.size(); ++index) {
    forEachNeighbour(kept[index], mask, [&](Vertex other) { part.addArc(renamed[other], index); });
  }
  return part;
}

Graph Matrix::toGraph() const {
  const std::vector<std::uint64_t> all(words_, ~std::uint64_t{0});
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < size(); ++vertex) {
    forEachNeighbour(vertex, all, [&](Vertex other) {
      if (other < vertex) edges.push_back({other, vertex});
    });
  }
  return {weights_, edges};
}

}  // namespace mwis
