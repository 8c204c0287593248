#include "diagram/layer/subgraph.hpp"

#include <algorithm>
#include <numeric>

namespace mwis {

Subgraph::Subgraph(const Graph& graph)
    : graph_(graph),
      allHeaviestFirst_(graph.size()),
      renamed_(graph.size(), kNoVertex),
      bits_(graph.size(), 0) {
  std::iota(allHeaviestFirst_.begin(), allHeaviestFirst_.end(), 0);
  std::sort(allHeaviestFirst_.begin(), allHeaviestFirst_.end(), [&](Vertex left, Vertex right) {
    return graph.weight(left) != graph.weight(right) ? graph.weight(left) > graph.weight(right)
                                                     : left < right;
  });
}

void Subgraph::assign(const VertexSet& vertices, Budget& budget) {
  for (const Vertex original : originals_) {
    renamed_[original] = kNoVertex;
    bits_[original] = 0;
  }
  originals_.clear();
  totalWeight_ = 0;
  forEachVertex(vertices.words(), [&](Vertex original) {
    renamed_[original] = size();
    bits_[original] = bitOf(size());
    originals_.push_back(original);
    totalWeight_ += graph_.weight(original);
  });

  // One spare place lets the loop write first and decide after, with no branch to mispredict.
  heaviestFirst_.resize(size() + 1);
  Vertex* next = heaviestFirst_.data();
  for (const Vertex original : allHeaviestFirst_) {
    const Vertex vertex = renamed_[original];
    *next = vertex;
    next += vertex != kNoVertex;
  }
  heaviestFirst_.pop_back();

  budget.spend(Work{graph_.size()} + 4 * Work{size()});
  if (hasMatrix()) buildMatrix(budget);
}

Vertex Subgraph::degree(Vertex vertex) const {
  Vertex count = 0;
  if (hasMatrix()) {
    for (const Word word : neighbours(vertex)) count += std::popcount(word);
  } else {
    forEachNeighbour(vertex, [&](Vertex) { ++count; });
  }
  return count;
}

void Subgraph::buildMatrix(Budget& budget) {
  rows_.resize(size() * words());
  Word* row = rows_.data();
  for (const Vertex original : originals_) {
    if (words() == 1) {
      Word bits = 0;
      for (const Vertex neighbour : graph_.neighbours(original)) bits |= bits_[neighbour];
      *row = bits;
    } else {
      std::fill_n(row, words(), 0);
      // An absent neighbour has no bit, so it does not matter which word it is put in.
      for (const Vertex neighbour : graph_.neighbours(original)) {
        row[wordOf(std::min(renamed_[neighbour], size() - 1))] |= bits_[neighbour];
      }
    }
    row += words();
    budget.spend(graph_.degree(original));
  }
}

std::span<const Word> Subgraph::buildRow(Vertex vertex) const {
  rows_.assign(words(), 0);
  forEachNeighbour(vertex, [&](Vertex neighbour) { rows_[wordOf(neighbour)] |= bitOf(neighbour); });
  return rows_;
}

}  // namespace mwis
