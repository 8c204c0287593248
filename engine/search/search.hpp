#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "graph/graph.hpp"
#include "options.hpp"
#include "search/budget.hpp"
#include "search/statistics.hpp"

namespace mwis {

struct Loan;

/// What all the searches of one solve share.
struct Context {
  Options options;
  Statistics statistics;
  /// The sum of the live Reservations.
  std::size_t bytesHeld = 0;
};

/// A resumable search for a heaviest independent set in a graph of positive weights. Searches
/// nest: one that simplifies or splits its graph hands the parts to others.
///
/// A search that cannot go on within the memory limit throws std::bad_alloc from advance();
/// value() and solution() stay valid.
class Search {
 public:
  virtual ~Search() = default;

  /// Works until finished, until the budget is spent, or until only lent work is left. Makes
  /// progress on any positive budget, and overshoots by a few milliseconds at most.
  virtual void advance(Budget& budget) = 0;

  /// No independent set weighs more than both this and floor().
  virtual Weight bound() const = 0;

  /// The bound before any branching, where the search has one of its own.
  virtual std::optional<Weight> rootBound() const { return std::nullopt; }

  /// How much time it deserves beside rival searches: 1 is an equal share, and 0 gives up.
  virtual double promise() const { return 1; }

  /// Gives away part of the remaining work, if there is a part worth giving.
  virtual std::shared_ptr<Loan> lend() { return nullptr; }

  /// The best set found, which weighs value(). It starts empty.
  virtual Vertices solution() const { return solution_; }
  Weight value() const { return value_; }

  /// Only sets heavier than the floor are wanted: the caller already has one as good.
  Weight floor() const { return floor_; }
  void raiseFloor(Weight floor) { floor_ = std::max(floor_, floor); }

  /// True once it is proved that no set is heavier than floor().
  bool finished() const { return finished_; }

  /// No independent set weighs more than this.
  Weight ceiling() const { return finished_ ? floor_ : std::max(floor_, bound()); }

 protected:
  void offer(Weight value, Vertices solution) {
    if (value <= value_) return;
    value_ = value;
    solution_ = std::move(solution);
    raiseFloor(value);
  }
  /// For a search that overrides solution() to put the set together only when asked.
  void claim(Weight value) { offer(value, {}); }
  void finish() { finished_ = true; }

 private:
  Weight value_ = 0;
  Weight floor_ = 0;
  Vertices solution_;
  bool finished_ = false;
};

using SearchMaker = std::unique_ptr<Search> (*)(Graph graph, Context& context);

}  // namespace mwis
