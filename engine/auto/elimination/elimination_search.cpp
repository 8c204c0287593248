#include "auto/elimination/elimination_search.hpp"

#include "auto/elimination/exact_diagram.hpp"
#include "auto/elimination/planner.hpp"
#include "auto/policy.hpp"
#include "search/reservation.hpp"

namespace mwis {
namespace {

class EliminationSearch final : public Search {
 public:
  EliminationSearch(const Graph& graph, Context& context)
      : graph_(graph), context_(context), memory_(context, 6 * graph.bytes()) {}

  void advance(Budget& budget) override {
    while (!finished() && !gaveUp() && !budget.exhausted()) {
      const Work before = budget.spent();
      diagram_ ? compile(budget) : plan(budget);
      work_ += budget.spent() - before;
    }
  }

  Weight bound() const override { return kLargestWeight; }

  double closed() const override {
    return plan_
               ? std::min(static_cast<double>(work_) / (policy::kEliminationCaution * plan_->cost),
                          0.99)
               : 0;
  }

 private:
  static constexpr std::size_t kMostAttempts = 24;
  /// About half a minute, and some hundred megabytes of decisions to remember.
  static constexpr double kMostCost = 3e10;

  static constexpr int kPlanningRatio = 12;

  /// Planning goes on for as long as it is cheap beside the diagram that it could shrink.
  Work planningLeft() const { return static_cast<Work>(plan_->cost / kPlanningRatio) - work_; }

  void plan(Budget& budget) {
    if (!attempt_ && plan_ && planningLeft() <= 0) {
      diagram_ = makeExactDiagram(graph_.induced(plan_->order), context_);
      return;
    }
    // More attempts would hardly help, so the rest of that time is left to the rivals.
    if (!attempt_ && attempts_ == kMostAttempts)
      return budget.spend(std::min(budget.left(), planningLeft()));

    if (!attempt_) {
      attempt_.emplace(graph_, Planner::ruleOf(attempts_), costToBeat_,
                       context_.options.seed + attempts_);
      ++attempts_;
    }
    if (!attempt_->advance(budget)) return;
    if (auto found = attempt_->takePlan()) {
      plan_ = std::move(found);
      costToBeat_ = plan_->cost;
    }
    attempt_.reset();
    if (!plan_ && attempts_ >= policy::attemptsAtFirstPlan(graph_)) giveUp();
  }

  void compile(Budget& budget) {
    diagram_->advance(budget);
    if (!diagram_->finished()) return;
    Vertices solution = diagram_->solution();
    for (Vertex& vertex : solution) vertex = plan_->order[vertex];
    offer(diagram_->value(), std::move(solution));
    finish();
  }

  const Graph& graph_;
  Context& context_;
  Reservation memory_;
  double costToBeat_ = kMostCost;
  std::optional<Planner> attempt_;
  std::size_t attempts_ = 0;
  Work work_ = 0;
  std::optional<Plan> plan_;
  std::unique_ptr<Search> diagram_;
};

}  // namespace

std::unique_ptr<Search> makeEliminationSearch(const Graph& graph, Context& context) {
  return std::make_unique<EliminationSearch>(graph, context);
}

}  // namespace mwis
