#pragma once

#include <memory>
#include <optional>

#include "search/search.hpp"

namespace mwis {

/// One question to the solver: the heaviest independent set of a graph without negative weights,
/// if that weighs at least so much.
class Trial {
 public:
  Trial(Graph graph, Weight least, SearchMaker independentSets, Context& context) : least_(least) {
    for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
      if (graph.weight(vertex) > 0) positive_.push_back(vertex);
    }
    if (positive_.empty() || graph.totalWeight() < least) return;
    if (positive_.size() < graph.size()) graph = graph.induced(positive_);
    search_ = independentSets(std::move(graph), context);
    search_->raiseFloor(least - 1);
  }

  /// Returns true once there is an answer. Otherwise the budget is spent, or the rest is lent.
  bool advance(Budget& budget) {
    if (search_) search_->advance(budget);
    return !search_ || search_->ceiling() <= search_->floor();
  }

  std::optional<Vertices> answer() const {
    if ((search_ ? search_->value() : 0) < least_) return std::nullopt;
    Vertices found = search_ ? search_->solution() : Vertices();
    for (Vertex& vertex : found) vertex = positive_[vertex];
    return found;
  }

  std::shared_ptr<Loan> lend() { return search_ ? search_->lend() : nullptr; }

 private:
  Weight least_;
  Vertices positive_;
  std::unique_ptr<Search> search_;
};

}  // namespace mwis
