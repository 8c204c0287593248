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

}  // namespace mwis
