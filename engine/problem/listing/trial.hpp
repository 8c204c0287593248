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

  /// Returns true once it is solved. Otherwise the budget is spent, or the rest is lent.
  bool advance(Budget& budget) {
    if (!search_) return true;
    const Weight value = search_->value();
    const Work before = budget.spent();
    search_->advance(budget);
    spent_ += budget.spent() - before;
    if (search_->value() > value) spentToFind_ = spent_;
    return solved();
  }

  bool solved() const { return !search_ || search_->ceiling() <= search_->floor(); }
  /// True if it has a set that is heavy enough, and has long found no better one.
  bool stalled() const { return search_->value() >= least_ && spent_ > 2 * spentToFind_; }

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
  Work spent_ = 0;
  Work spentToFind_ = 0;
};

}  // namespace mwis
