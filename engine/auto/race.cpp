#include "auto/race.hpp"

#include <new>

namespace mwis {
namespace {

class Race final : public Search {
 public:
  Race(Graph graph, Context& context, const std::vector<Entrant>& entrants)
      : graph_(std::move(graph)), context_(context), bound_(graph_.totalWeight()) {
    for (const Entrant& entrant : entrants) {
      const auto clock = static_cast<double>(entrant.delay);
      runners_.push_back({entrant, nullptr, clock});
    }
  }

  void advance(Budget& budget) override {
    while (bound_ > floor()) {
      if (budget.exhausted()) return;
      if (stranded()) throw std::bad_alloc();
      const auto next =
          std::min_element(runners_.begin(), runners_.end(),
                           [](const Runner& a, const Runner& b) { return a.clock < b.clock; });
      Budget turn(std::min(budget.left(), turnLength()));
      const bool goesOn = takeTurn(*next, turn);
      budget.spend(turn.spent());
      spent_ += turn.spent();
      if (bound_ <= floor()) break;
      if (!goesOn) {
        runners_.erase(next);
      } else if (!turn.exhausted()) {
        // It waits for lent work. The caller may take some back; otherwise the others go on.
        next->clock += static_cast<double>(turnLength());
        return;
      }
    }
    finish();
  }

  Weight bound() const override { return bound_; }
  std::optional<Weight> rootBound() const override { return rootBound_; }

  /// Other threads help whichever runner has the largest share and work to give.
  std::shared_ptr<Loan> lend() override {
    std::vector<const Runner*> byShare;
    for (const Runner& runner : runners_) {
      if (runner.search) byShare.push_back(&runner);
    }
    std::stable_sort(byShare.begin(), byShare.end(),
                     [](const Runner* a, const Runner* b) { return a->share() > b->share(); });
    for (const Runner* runner : byShare) {
      if (auto loan = runner->search->lend()) return loan;
    }
    return nullptr;
  }

 private:
  /// Short at first, so that an easy graph goes to whichever runner is quickest.
  Work turnLength() const { return 100'000 + spent_ / 16; }

  struct Runner {
    Entrant entrant;
    std::unique_ptr<Search> search;
    /// Its work over its share. The runner furthest behind goes next.
    double clock;

    double share() const { return entrant.favour * search->promise(); }
  };

  /// True when every runner that could prove anything is gone, and the local search has stalled.
  bool stranded() const {
    return std::all_of(runners_.begin(), runners_.end(), [](const Runner& runner) {
      return runner.entrant.technique == Technique::LocalSearch && runner.search &&
             runner.search->promise() < 0.1;
    });
  }

  bool takeTurn(Runner& runner, Budget& turn) {
    if (!runner.search && runner.entrant.suits && !runner.entrant.suits(graph_)) return false;
    const Booking booking(context_.statistics, runner.entrant.technique);
    try {
      if (!runner.search) runner.search = runner.entrant.start(graph_, context_);
      runner.search->raiseFloor(floor());
      runner.search->advance(turn);
    } catch (const std::bad_alloc&) {
      if (runner.search) takeSolution(*runner.search);
      return false;
    }
    takeSolution(*runner.search);
    bound_ = std::min(bound_, runner.search->ceiling());
    if (!rootBound_) rootBound_ = runner.search->rootBound();
    const double share = runner.share();
    if (share > 0) runner.clock += static_cast<double>(turn.spent()) / share;
    return share > 0;
  }

  void takeSolution(const Search& search) {
    if (search.value() > value()) offer(search.value(), search.solution());
  }

  Graph graph_;
  Context& context_;
  Weight bound_;
  std::optional<Weight> rootBound_;
  std::vector<Runner> runners_;
  Work spent_ = 0;
};

}  // namespace

std::unique_ptr<Search> makeRace(Graph graph, Context& context,
                                 const std::vector<Entrant>& entrants) {
  return std::make_unique<Race>(std::move(graph), context, entrants);
}

}  // namespace mwis
