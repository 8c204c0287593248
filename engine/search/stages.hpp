#pragma once

#include <cstddef>

#include "search/budget.hpp"

namespace mwis {

/// Lets a sequence of passes over a large graph pause and go on. The caller writes the whole
/// sequence after each resume(); the stages that are over, and those after a pause, are skipped.
class Stages {
 public:
  void resume(Budget& budget) {
    budget_ = &budget;
    reached_ = 0;
  }

  /// Calls `step` until it returns false. It spends from the budget itself.
  template <class Step>
  void repeat(Step step) {
    if (reached_++ != over_) return;
    while (!budget_->exhausted()) {
      if (step()) continue;
      ++over_;
      index_ = 0;
      return;
    }
  }

  /// Calls `visit` with each index below `count`. It returns its work.
  template <class Visit>
  void each(std::size_t count, Visit visit) {
    repeat([&] {
      if (index_ >= count) return false;
      budget_->spend(static_cast<Work>(visit(index_++)));
      return true;
    });
  }

  template <class Action>
  void once(Action action) {
    each(1, [&](std::size_t) { return action(); });
  }

  /// Whether all the stages so far are over.
  bool done() const { return over_ >= reached_; }

 private:
  Budget* budget_ = nullptr;
  unsigned reached_ = 0;
  unsigned over_ = 0;
  std::size_t index_ = 0;
};

}  // namespace mwis
