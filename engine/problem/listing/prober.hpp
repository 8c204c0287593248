#pragma once

#include <optional>
#include <vector>

#include "problem/listing/region.hpp"
#include "problem/listing/trial.hpp"

namespace mwis {

/// Asks the solver whether any of a group of vertices can enter a region's heaviest set at a
/// small loss. One solve answers for them all: each gets a bonus larger than that loss, and if
/// the set is still a heaviest one, then every set that holds any of them loses more.
class Prober {
 public:
  Prober(const Graph& graph, const Variation& set, Region& region, SearchMaker independentSets,
         Context& context);

  /// Cuts the group, which is in order, down to one vertex if its bonuses could overflow.
  void start(Vertices& group, Weight mostLoss, Budget& budget);
  bool busy() const { return trial_.has_value(); }
  void cancel() { trial_.reset(); }
  /// Returns true once there is an answer. A group that has failed needs no proof of how badly.
  bool advance(Budget& budget) {
    return trial_->advance(budget) || (taken_ == kNoVertex && trial_->stalled());
  }
  bool proved() const { return trial_->solved(); }
  std::shared_ptr<Loan> lend() { return trial_ ? trial_->lend() : nullptr; }

  /// The way to a set that beats the region's under the bonuses, the heaviest if proved(). For one
  /// vertex, the way to the heaviest set that holds it, if that loses little enough.
  std::vector<Exchange> answer(Budget& budget);

 private:
  const Graph& graph_;
  const Variation& set_;
  Region& region_;
  SearchMaker independentSets_;
  Context& context_;
  Weight total_;
  /// Every loss is a multiple of it.
  Weight unit_;

  /// The trial's vertices, and the one that is taken for granted.
  Vertices members_;
  Vertex taken_ = kNoVertex;
  std::optional<Trial> trial_;
};

}  // namespace mwis
