#include "auto/race.hpp"

#include <new>

#include "auto/policy.hpp"

namespace mwis {
namespace {

constexpr double kNever = 1e300;

class Race final : public Search {
 public:
  Race(const Graph& graph, Context& context, const std::vector<Entrant>& entrants, Work dearness)
      : graph_(graph), context_(context), dearness_(dearness), bound_(graph_.totalWeight()) {
    for (const Entrant& entrant : entrants) {
      runners_.push_back({entrant, nullptr,
                          entrant.leastKernel > 0 ? kNever : static_cast<double>(entrant.delay)});
    }
  }

  void advance(Budget& budget) override {
    while (bound_ > floor()) {
      if (budget.exhausted()) return;
      if (stranded()) throw std::bad_alloc();
      const auto next =
          std::min_element(runners_.begin(), runners_.end(),
                           [](const Runner& a, const Runner& b) { return a.clock < b.clock; });
      Budget turn(std::min(budget.left() / dearness_ + 1, policy::turnLength(spent_)));
      const bool goesOn = takeTurn(*next, turn);
      budget.spend(dearness_ * turn.spent());
      if (bound_ <= floor()) break;
      // It may be waiting for lent work. The caller can take some back; otherwise the others go on.
      const bool waits = goesOn && !turn.exhausted();
      if (waits) next->clock += static_cast<double>(turn.left()) / next->share;
      const double now = next->clock;
      const bool leads = next == runners_.begin();
      const auto kernel = goesOn ? next->search->kernelSize() : graph_.size();
      if (!goesOn) runners_.erase(next);
      if (leads && kernel) release(*kernel, now);
      if (waits) return;
    }
    finish();
  }

  Weight bound() const override { return bound_; }
  std::optional<Weight> rootBound() const override { return rootBound_; }

  double closed() const override {
    double most = 0;
    for (const Runner& runner : runners_) most = std::max(most, runner.standing.now.closed);
    return most;
  }

  /// Other threads help the proof that is nearest its end or, while none is in sight, look for
  /// better sets. A borrower would never come back from a hopeless branch.
  std::shared_ptr<Loan> lend() override {
    std::vector<std::pair<double, Search*>> ranked;
    for (const Runner& runner : runners_) {
      const auto technique = runner.entrant.technique;
      const double proof = policy::shareForProof(runner.standing, spent_);
      const bool always = !technique || technique == Technique::LocalSearch;
      const double claim = always ? std::max(proof, policy::kShareToLendProof) : proof;
      if (runner.search && claim >= policy::kShareToLendProof)
        ranked.emplace_back(claim, runner.search.get());
    }
    std::stable_sort(ranked.begin(), ranked.end(),
                     [](const auto& a, const auto& b) { return a.first > b.first; });
    for (const auto& [claim, search] : ranked) {
      if (auto loan = search->lend()) return loan;
    }
    return nullptr;
  }

 private:
  struct Runner {
    Entrant entrant;
    std::unique_ptr<Search> search;
    /// Its work over its share. The runner furthest behind goes next.
    double clock;
    double share = 1;
    Standing standing = {};
    /// By how much it has narrowed the gap since that last counted as a gain.
    double narrowed = 0;
  };

  /// Starts or drops the runners that have waited for a kernel.
  void release(Vertex kernelSize, double now) {
    std::erase_if(runners_, [&](const Runner& runner) {
      return runner.clock == kNever && kernelSize < runner.entrant.leastKernel * graph_.size();
    });
    for (Runner& runner : runners_) {
      if (runner.clock == kNever) runner.clock = now + static_cast<double>(runner.entrant.delay);
    }
  }

  /// True when every runner that could prove anything is gone, and the local search has stalled.
  bool stranded() const {
    return std::all_of(runners_.begin(), runners_.end(), [](const Runner& runner) {
      return runner.entrant.technique == Technique::LocalSearch &&
             policy::hasStalled(runner.standing, runner.entrant.trial);
    });
  }

  bool takeTurn(Runner& runner, Budget& turn) {
    const Entrant& entrant = runner.entrant;
    if (!runner.search && entrant.suits && !entrant.suits(graph_)) return false;
    std::optional<Booking> booking;
    if (entrant.technique) booking.emplace(context_.statistics, *entrant.technique);
    bool goesOn = true;
    try {
      if (!runner.search) runner.search = entrant.start(graph_, context_);
      for (const Runner& rival : runners_) {
        if (rival.search && &rival != &runner) runner.search->heed(*rival.search);
      }
      runner.search->raiseFloor(floor());
      runner.search->advance(turn);
    } catch (const std::bad_alloc&) {
      goesOn = false;
    }
    if (!runner.search) return false;
    const bool improved = runner.search->value() > floor();
    if (runner.search->value() > value()) {
      offer(runner.search->value(), runner.search->solution());
      turn.spend(4 * Work{graph_.size()});
    }
    spent_ += turn.spent();
    if (goesOn) measure(runner, turn.spent(), improved);
    return goesOn && !runner.search->gaveUp();
  }

  void measure(Runner& runner, Work work, bool improved) {
    const Weight bound = std::min(bound_, runner.search->ceiling());
    runner.narrowed += static_cast<double>(std::exchange(bound_, bound) - bound);
    if (!rootBound_) rootBound_ = runner.search->rootBound();

    Standing& standing = runner.standing;
    standing.record(work, runner.search->closed());
    if (improved ||
        runner.narrowed > policy::kGainingShareOfGap * static_cast<double>(bound_ - floor())) {
      standing.spentAtGain = standing.now.spent;
      runner.narrowed = 0;
    }
    const Entrant& entrant = runner.entrant;
    const bool reaches = entrant.reachesForBound && runner.search->ceiling() == bound_ &&
                         policy::isWithinReach(floor(), bound_);
    runner.share = std::max(
        {policy::shareForGains(standing, entrant.trial), policy::shareForProof(standing, spent_),
         reaches ? policy::shareForReach(standing) : 0, entrant.leastShare, policy::kLeastShare});
    runner.clock += static_cast<double>(work) / runner.share;
  }

  const Graph& graph_;
  Context& context_;
  Work dearness_;
  Weight bound_;
  std::optional<Weight> rootBound_;
  std::vector<Runner> runners_;
  Work spent_ = 0;
};

}  // namespace

std::unique_ptr<Search> makeRace(const Graph& graph, Context& context,
                                 const std::vector<Entrant>& entrants, Work dearness) {
  return std::make_unique<Race>(graph, context, entrants, dearness);
}

}  // namespace mwis
