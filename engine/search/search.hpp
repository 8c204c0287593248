#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <span>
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

  /// An estimate of the share of its proof that is done, or 0 where it cannot tell.
  virtual double closed() const { return 0; }

  /// The size of the largest part left to solve, once it has reduced its graph.
  virtual std::optional<Vertex> kernelSize() const { return std::nullopt; }

  /// The vertices of which it expects a good set to be made, where it has a view.
  virtual std::span<const Vertex> promising() const { return {}; }

  /// Lets it learn from another search of the same graph.
  virtual void heed(const Search& /*rival*/) {}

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

  /// True if it has found that it cannot help on this graph.
  bool gaveUp() const { return gaveUp_; }

  /// No independent set weighs more than this.
  Weight ceiling() const { return finished_ ? floor_ : std::max(floor_, bound()); }

  /// Keeps a graph alive for the search that `start` makes of it.
  template <class Start>
  static std::unique_ptr<Search> owning(Graph graph, Start start) {
    auto owned = std::make_unique<const Graph>(std::move(graph));
    std::unique_ptr<Search> search = start(*owned);
    search->owned_ = std::move(owned);
    return search;
  }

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
  void giveUp() { gaveUp_ = true; }

 private:
  std::unique_ptr<const Graph> owned_;
  Weight value_ = 0;
  Weight floor_ = 0;
  Vertices solution_;
  bool finished_ = false;
  bool gaveUp_ = false;
};

using SearchMaker = std::unique_ptr<Search> (*)(Graph graph, Context& context);
/// For a graph that outlives the search.
using SearchStarter = std::unique_ptr<Search> (*)(const Graph& graph, Context& context);

}  // namespace mwis
