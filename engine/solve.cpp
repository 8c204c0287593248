#include "solve.hpp"

#include <algorithm>
#include <map>
#include <new>

#include "auto/auto_search.hpp"
#include "diagram/diagram_search.hpp"
#include "problem/clique_search.hpp"
#include "problem/question.hpp"
#include "problem/share.hpp"

namespace mwis {
namespace {

SearchMaker makerFor(const Options& options) {
  return options.strategy == "auto" ? makeAutoSearch : makeDiagramSearch;
}

std::unique_ptr<Search> searchFor(Graph graph, Context& context) {
  const Options& options = context.options;
  if (options.problem != Problem::Clique) return makerFor(options)(std::move(graph), context);
  if (options.strategy == "auto") return makeAutoCliqueSearch(std::move(graph), context);
  return makeCliqueSearch(std::move(graph), context, makeDiagramSearch);
}

std::unique_ptr<Search> searchFor(const Loan& loan, Context& context) {
  auto search = loan.technique ? resumeAutoSearch(loan, context)
                               : makerFor(context.options)(loan.graph, context);
  search->raiseFloor(loan.floor);
  return search;
}

}  // namespace

struct Solver::State {
  struct Recalled {
    std::weak_ptr<Loan> loan;
    std::unique_ptr<Search> search;
  };

  double start = secondsNow();
  std::optional<double> end;
  Context context;
  Loan borrowed;
  std::optional<Question> question;
  std::unique_ptr<Search> search;
  /// The search, once the optimum is proved and further solutions are being listed.
  const Listing* listing = nullptr;
  Work spent = 0;
  /// Remembered, because a search that ran out of memory may no longer know it.
  Weight bound = 0;
  std::optional<Weight> rootBound;
  Status status = Status::Stopped;
  bool waiting = false;
  std::map<std::uint32_t, std::weak_ptr<Loan>> loans;
  std::uint32_t loansMade = 0;
  std::vector<Recalled> recalled;

  Progress progress() const {
    return {question->restated(search->value()), question->restated(bound)};
  }

  std::shared_ptr<Loan> loanOf(std::uint32_t id) const {
    const auto found = loans.find(id);
    return found == loans.end() ? nullptr : found->second.lock();
  }

  void advanceRecalled(Budget& budget) {
    while (!recalled.empty() && !budget.exhausted()) {
      auto& [handle, own] = recalled.back();
      if (const auto loan = handle.lock()) {
        if (!own) own = searchFor(*loan, context);
        own->raiseFloor(loan->floor);
        own->advance(budget);
        if (own->value() > loan->graph.weightOf(loan->solution)) loan->solution = own->solution();
        loan->finished = own->finished();
        if (!loan->finished) return;
      }
      recalled.pop_back();
    }
  }

  void step(Budget& budget) {
    advanceRecalled(budget);
    Budget own(std::max<Work>(budget.left(), 1));
    search->advance(own);
    spent += own.spent();
    waiting = !own.exhausted() && recalled.empty();
    if (!rootBound) rootBound = search->rootBound();
    bound = std::min(bound, search->ceiling());
    if (bound > search->floor()) {
      status = question->earlyStop(progress());
    } else if (context.options.solutions == 0) {
      status = Status::Optimal;
    } else if (!listing) {
      auto next = startListing(context, true);
      listing = next.get();
      search = std::move(next);
      waiting = false;
    } else if (listing->finished()) {
      status = question->cutsShort(*listing) ? Status::OutOfMemory : Status::Optimal;
    }
  }

  std::unique_ptr<Listing> startListing(Context& owner, bool proved) const {
    return question->list(*search, proved, spent, makerFor(owner.options), owner);
  }

  std::vector<Vertices> listedSets() const {
    if (listing) return listing->sets();
    // The optimum may never be proved, and then variations on the best set are all there is.
    Context scratch{context.options, {}};
    scratch.options.memoryLimitBytes = SIZE_MAX;
    const auto variations = startListing(scratch, false);
    // On a large graph the first step only ranks the swaps.
    for (Budget budget : {Budget(kStep), Budget(kStep)}) variations->advance(budget);
    return variations->sets();
  }

  Result result(bool lists) const {
    const double called = secondsNow();
    Result result;
    result.status = status;
    result.bound = question->restated(bound);
    result.rootBound = question->restated(std::max(rootBound.value_or(0), bound));
    result.statistics = context.statistics;
    if (lists) result.solutions = question->answers(listedSets());
    ListedSolution best =
        lists ? result.solutions.front() : question->answer(search->solution(), search->value());
    result.value = best.value;
    result.solution = std::move(best.solution);
    result.seconds = end.value_or(called) - start + (secondsNow() - called);
    return result;
  }
};

Solver::Solver(const Graph& graph, const Options& options) : state_(std::make_unique<State>()) {
  State& state = *state_;
  state.context.options = options;
  Graph free = state.question.emplace(graph, state.context.options).freeGraph();
  state.bound = free.totalWeight();
  state.search = searchFor(std::move(free), state.context);
}

Solver::Solver(const Share& share, const Options& options) : state_(std::make_unique<State>()) {
  State& state = *state_;
  Options& own = state.context.options = options;
  own.problem = Problem::IndependentSet;
  own.include = own.exclude = own.order = {};
  own.solutions = 0;
  own.gap.reset();
  own.target.reset();
  state.borrowed = unpackLoan(share.bytes);
  state.question.emplace(state.borrowed.graph, own);
  state.bound = state.borrowed.graph.totalWeight();
  state.search = searchFor(state.borrowed, state.context);
}

Solver::~Solver() = default;

bool Solver::advance(Work work) {
  State& state = *state_;
  if (state.end) return false;
  try {
    Budget budget(work);
    state.step(budget);
  } catch (const std::bad_alloc&) {
    state.status = Status::OutOfMemory;
  }
  if (state.status != Status::Stopped) state.end = secondsNow();
  return !state.end;
}

Progress Solver::progress() const { return state_->progress(); }

Result Solver::result() const { return state_->result(state_->context.options.solutions > 0); }

Result Solver::interim() const { return state_->result(state_->listing != nullptr); }

std::optional<Share> Solver::lend() {
  State& state = *state_;
  const auto loan = state.end ? nullptr : state.search->lend();
  if (!loan) return std::nullopt;
  std::erase_if(state.loans, [](const auto& entry) { return entry.second.expired(); });
  state.loans[++state.loansMade] = loan;
  return Share{state.loansMade, packLoan(*loan)};
}

bool Solver::waiting() const { return state_->waiting && !state_->end; }

std::optional<Weight> Solver::floorOf(std::uint32_t id) const {
  const auto loan = state_->loanOf(id);
  return loan && !state_->end ? std::optional(loan->floor) : std::nullopt;
}

void Solver::report(std::uint32_t id, const Vertices& solution, bool finished) {
  const auto loan = state_->loanOf(id);
  if (!loan) return;
  if (loan->graph.weightOf(solution) > loan->graph.weightOf(loan->solution)) {
    loan->solution = solution;
  }
  loan->finished |= finished;
  state_->waiting = false;
}

void Solver::recall(std::uint32_t id) {
  if (const auto loan = state_->loanOf(id)) state_->recalled.push_back({loan, nullptr});
  state_->loans.erase(id);
  state_->waiting = false;
}

void Solver::raiseFloor(Weight floor) { state_->search->raiseFloor(floor); }

Result solve(const Graph& graph, const Options& options) {
  const double start = secondsNow();
  Solver solver(graph, options);
  while (solver.advance() && secondsNow() - start < options.timeLimitSeconds) {
  }
  return solver.result();
}

}  // namespace mwis
