#include "graph/matrix.hpp"

namespace mwis {

Matrix::Matrix(std::vector<Weight> weights)
    : weights_(std::move(weights)), words_((size() + 63) / 64), bits_(size() * words_, 0) {}

Matrix::Matrix(const Graph& graph) : Matrix(graph.weights()) {
  dense_ = graph.density() > 0.5;
  for (Vertex vertex = 0; vertex < size(); ++vertex) {
    for (const Vertex neighbour : graph.neighbours(vertex)) addArc(vertex, neighbour);
  }
}

void Matrix::flipAll() {
  for (Word& word : bits_) word = ~word;
  const Word lastWord = ~Word{0} >> (64 * words_ - size());
  for (Vertex vertex = 1; vertex <= size(); ++vertex) bits_[vertex * words_ - 1] &= lastWord;
}

VertexSet Matrix::maskOf(const Vertices& members) const {
  VertexSet mask(size());
  for (const Vertex member : members) mask.insert(member);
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
    forEachOfFewer(kept[index], mask, [&](Vertex other) { part.addArc(renamed[other], index); });
  }
  if (dense_) part.flipAll();
  std::size_t arcs = 0;
  for (const Word word : part.bits_) arcs += std::popcount(word);
  part.dense_ = 2 * arcs > kept.size() * (kept.size() - 1);
  return part;
}

Matrix Matrix::complement() && {
  for (Vertex vertex = 0; vertex < size(); ++vertex) addArc(vertex, vertex);
  flipAll();
  dense_ = !dense_;
  return std::move(*this);
}

Graph Matrix::toGraph() const {
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < size(); ++vertex) {
    forEachVertex(row(vertex).first(wordOf(vertex) + 1), [&](Vertex other) {
      if (other < vertex) edges.push_back({other, vertex});
    });
  }
  return {weights_, edges};
}

}  // namespace mwis
