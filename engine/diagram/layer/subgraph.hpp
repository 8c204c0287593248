#pragma once

#include <span>
#include <vector>

#include "graph/graph.hpp"
#include "graph/vertex_set.hpp"
#include "search/budget.hpp"

namespace mwis {

/// The vertices of one subproblem, renumbered from 0 in their old order, so that its states take
/// as few words as they can. One object is reused for all the subproblems of a graph.
class Subgraph {
 public:
  /// Larger subgraphs have no adjacency matrix, and build each row when it is asked for.
  static constexpr Vertex kLargestMatrix = 2048;

  /// The graph must outlive this.
  explicit Subgraph(const Graph& graph);

  void assign(const VertexSet& vertices, Budget& budget);

  Vertex size() const { return static_cast<Vertex>(originals_.size()); }
  std::size_t words() const { return wordsFor(size()); }
  bool hasMatrix() const { return size() <= kLargestMatrix; }

  const Graph& whole() const { return graph_; }
  /// The number that each vertex has in the whole graph.
  const Vertices& originals() const { return originals_; }

  Weight weight(Vertex vertex) const { return graph_.weight(originals_[vertex]); }
  Weight totalWeight() const { return totalWeight_; }
  /// Equal weights are in the order of their numbers.
  const Vertices& heaviestFirst() const { return heaviestFirst_; }

  Vertex degree(Vertex vertex) const;
  /// Without a matrix, the row lasts until the next call.
  std::span<const Word> neighbours(Vertex vertex) const {
    return hasMatrix() ? std::span(rows_).subspan(vertex * words(), words()) : buildRow(vertex);
  }

  template <class Visit>
  void forEachNeighbour(Vertex vertex, Visit visit) const {
    if (hasMatrix()) return forEachVertex(neighbours(vertex), visit);
    for (const Vertex neighbour : graph_.neighbours(originals_[vertex])) {
      if (renamed_[neighbour] != kNoVertex) visit(renamed_[neighbour]);
    }
  }

 private:
  void buildMatrix(Budget& budget);
  std::span<const Word> buildRow(Vertex vertex) const;

  const Graph& graph_;
  Vertices allHeaviestFirst_;
  /// For each vertex of the whole graph, its number here or kNoVertex…
  Vertices renamed_;
  /// …and its bit within its word, or 0.
  std::vector<Word> bits_;
  Vertices originals_;
  Vertices heaviestFirst_;
  Weight totalWeight_ = 0;
  mutable std::vector<Word> rows_;
};

}  // namespace mwis
