#pragma once

#include "diagram/ordering/ordering.hpp"

namespace mwis {

/// The order of restricted diagrams, whatever the strategy.
class HeaviestFirst final : public Ordering {
 public:
  void start(const Subgraph& subgraph) override { next_ = subgraph.heaviestFirst().data(); }
  Vertex next(const Layer& /*layer*/, Budget& /*budget*/) override { return *next_++; }
  std::string reason() const override {
    return "It is the heaviest vertex left, which is how every restricted diagram is ordered.";
  }

 private:
  const Vertex* next_ = nullptr;
};

}  // namespace mwis
