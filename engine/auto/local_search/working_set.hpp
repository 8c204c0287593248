#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.hpp"
#include "graph/rough_weights.hpp"
#include "search/budget.hpp"

namespace mwis {

/// An independent set under change, which knows what each vertex would cost to bring in and can
/// go back to an earlier state.
class WorkingSet {
 public:
  explicit WorkingSet(const Graph& graph)
      : graph_(graph),
        weights_(roughWeights(graph.weights())),
        against_(graph.size()),
        inside_(graph.size(), 0) {}

  std::int64_t total() const { return total_; }
  Vertex count() const { return count_; }
  const std::vector<std::uint8_t>& inside() const { return inside_; }
  std::int64_t weight(Vertex vertex) const { return weights_[vertex]; }
  bool contains(Vertex vertex) const { return inside_[vertex] != 0; }
  /// What the total would gain if an outside vertex pushed its neighbours out.
  std::int64_t gain(Vertex vertex) const { return weights_[vertex] - against_[vertex].weight; }
  /// A vertex's only neighbour in the set, or kNoVertex.
  Vertex soleBlocker(Vertex vertex) const {
    return against_[vertex].count == 1 ? against_[vertex].names : kNoVertex;
  }

  /// Moves a vertex in or out. The caller keeps the set independent.
  void flip(Vertex vertex, Budget& budget) {
    journal_.push_back(vertex);
    apply(vertex, budget);
  }

  /// The flips since forget().
  const Vertices& journal() const { return journal_; }
  void forget() { journal_.clear(); }
  void rewind(Budget& budget) {
    for (; !journal_.empty(); journal_.pop_back()) apply(journal_.back(), budget);
  }

 private:
  /// A vertex's neighbours in the set.
  struct Blockers {
    std::int64_t weight = 0;
    Vertex count = 0;
    /// Combined by exclusive or.
    Vertex names = 0;
  };

  void apply(Vertex vertex, Budget& budget) {
    const int sign = (inside_[vertex] ^= 1) != 0 ? 1 : -1;
    const std::int64_t change = sign * weights_[vertex];
    total_ += change;
    count_ += sign;
    Blockers* const against = against_.data();
    for (const Vertex neighbour : graph_.neighbours(vertex)) {
      against[neighbour].weight += change;
      against[neighbour].count += sign;
      against[neighbour].names ^= vertex;
    }
    budget.spend(20 + 2 * Work{graph_.degree(vertex)});
  }

  const Graph& graph_;
  std::vector<std::int64_t> weights_;
  std::vector<Blockers> against_;
  std::vector<std::uint8_t> inside_;
  std::int64_t total_ = 0;
  Vertex count_ = 0;
  Vertices journal_;
};

}  // namespace mwis
