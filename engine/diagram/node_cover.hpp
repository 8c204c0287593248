#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "diagram/layer/layer.hpp"

namespace mwis {

/// Turns away the nodes that cannot beat a floor. An independent set has at most one vertex of
/// a clique, so cliques that cover every vertex's weight between them bound what a state can add.
class NodeCover final : public NodeFilter {
 public:
  /// The subgraph must have a matrix.
  void start(const Subgraph& subgraph, Weight floor);

  bool admits(std::span<const Word> state, Weight value) override;
  Work takeWork() override { return std::exchange(work_, 0); }

 private:
  template <class Value>
  struct Weights {
    std::vector<Value> whole;
    std::vector<Value> uncovered;
  };

  template <std::size_t Words, class Value>
  bool exceeds(const Word* state, Value limit, Weights<Value>& weights);

  const Subgraph* subgraph_ = nullptr;
  Weight floor_ = 0;
  Work work_ = 0;
  /// The narrow ones are used where the total allows, and are empty otherwise.
  Weights<std::int32_t> narrow_;
  Weights<Weight> wide_;
};

}  // namespace mwis
