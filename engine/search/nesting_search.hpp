#pragma once

#include <memory>
#include <utility>

#include "search/loan.hpp"
#include "search/search.hpp"

namespace mwis {

/// A search that hands its branches to an inner search, one at a time, or lends them.
class NestingSearch : public Search {
 protected:
  /// `search` takes the branch's free vertices, in their order.
  void enter(Branch branch, std::unique_ptr<Search> search) {
    branch_ = std::move(branch);
    inner_ = std::move(search);
  }

  /// The current branch's search, until it finishes.
  Search* inner() const { return inner_.get(); }
  Weight innerBound() const { return inner_ ? branch_.weight + inner_->ceiling() : 0; }

  double innerClosed() const { return inner_ ? inner_->closed() : 1; }

  void advanceInner(Budget& budget) {
    inner_->raiseFloor(floor() - branch_.weight);
    inner_->advance(budget);
    if (const Weight found = branch_.weight + inner_->value(); found > floor()) {
      offer(found, branch_.completed(inner_->solution()));
    }
    if (inner_->finished()) inner_.reset();
  }

  Ledger& ledger() { return ledger_; }
  const Ledger& ledger() const { return ledger_; }
  void collectLoans() {
    if (auto find = ledger_.collect(floor())) offer(find->value, std::move(find->solution));
  }

 private:
  Branch branch_;
  std::unique_ptr<Search> inner_;
  Ledger ledger_;
};

/// The share of a search tree that lies under taking a vertex, by how many vertices taking it and
/// leaving it out keep free. The power is what trees of some hundred vertices show.
inline double shareOfTaking(std::size_t ifTaken, std::size_t ifLeft) {
  const double ratio = static_cast<double>(ifTaken + 1) / static_cast<double>(ifLeft + 1);
  const double eighth = ratio * ratio * ratio * ratio * ratio * ratio * ratio * ratio;
  const double work = eighth * eighth * eighth * eighth * eighth + 0.002;
  return work / (1 + work);
}

}  // namespace mwis
