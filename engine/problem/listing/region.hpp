#pragma once

#include <span>
#include <vector>

#include "problem/listing/variation.hpp"

namespace mwis {

/// Vertices that enter a set together, linked through those that they push out.
struct Exchange {
  Weight loss = 0;
  Vertices entering;
};

/// The vertices that are still undecided, around the heaviest set that the decisions allow.
class Region {
 public:
  Region(const Graph& graph, const Variation& set);

  void reset(Vertices undecided);
  bool contains(Vertex vertex) const { return undecided_[vertex]; }
  std::size_t size() const { return size_; }
  /// In order. First it drops the vertices of the set that nothing can push out.
  const Vertices& members();
  /// The share of the region that taking this vertex would decide.
  double shareAround(Vertex vertex) const;
  /// Decides against a vertex that the set lacks.
  void exclude(Vertex vertex) {
    size_ -= undecided_[vertex];
    undecided_[vertex] = false;
  }
  /// What is left once a vertex is decided for.
  Vertices leftBy(Vertex taken, Budget& budget);

  /// The components that hold the seeds, in order.
  Vertices componentsOf(const Vertices& seeds, Budget& budget);
  /// The subgraph on vertices that are in order, with other weights if any are given.
  Graph subgraph(const Vertices& members, Budget& budget, std::vector<Weight> weights = {});
  /// Splits the step to an independent set of the region into exchanges, the cheapest first.
  std::vector<Exchange> exchangesTo(const Vertices& other, Budget& budget);

 private:
  const Graph& graph_;
  const Variation& set_;
  /// May still name excluded vertices.
  Vertices members_;
  std::vector<bool> undecided_;
  std::size_t size_ = 0;
  /// Scratch, all kNoVertex between calls.
  Vertices slot_;
};

}  // namespace mwis
