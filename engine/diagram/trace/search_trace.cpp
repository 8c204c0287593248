#include "diagram/trace/search_trace.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "diagram/compiler.hpp"
#include "diagram/diagram_search.hpp"
#include "diagram/open_subproblems.hpp"
#include "diagram/trace/diagram_trace.hpp"

namespace mwis {
namespace {

constexpr std::size_t kMostSubproblems = 10'000;
/// Subproblems times the graph's vertices, since each subproblem lists its own.
constexpr std::size_t kMostEntries = 1'000'000;
/// One step can open this many.
constexpr Node kWidestSearchTraced = kMostSubproblems;
constexpr Work kMostWork = 1'000'000'000;
constexpr Work kWorkBetweenChecks = 20'000;

class SearchRecorder final : public SearchWatcher {
 public:
  SearchRecorder(const Graph& graph, const Options& options)
      : context_{options, {}}, search_(makeWatchedDiagramSearch(graph, context_, *this)) {}

  SearchTrace record(std::size_t mostSubproblems) && {
    Work work = 0;
    while (!search_->finished() && trace_.subproblems.size() <= mostSubproblems &&
           work < kMostWork) {
      Budget budget(kWorkBetweenChecks);
      search_->advance(budget);
      work += budget.spent();
    }
    trace_.finished = search_->finished();
    if (trace_.finished) closeOvertaken();
    rank();
    return std::move(trace_);
  }

 private:
  void opened(const Subproblem& subproblem) override {
    const bool root = trace_.subproblems.empty();
    trace_.subproblems.push_back({subproblem, root ? 0 : trace_.steps.size() + 1, 0, {}, 0});
  }

  void compiled(const Subproblem& subproblem, const Compiler& compiler) override {
    const Weight longest = subproblem.value + compiler.layer().value(0);
    if (compiler.kind() == DiagramKind::Restricted) {
      lower_ = longest;
      if (compiler.exact()) close(subproblem, Closure::ExactRestricted, std::nullopt);
    } else if (compiler.exact()) {
      close(subproblem, Closure::ExactRelaxed, longest);
    } else {
      close(subproblem, longest > search_->value() ? Closure::Branched : Closure::RelaxedBound,
            longest);
    }
  }

  void close(const Subproblem& subproblem, Closure closure, std::optional<Weight> upper) {
    const bool improved = trace_.steps.empty() || search_->value() > trace_.steps.back().best;
    const auto index = static_cast<std::size_t>(subproblem.arrival);
    trace_.steps.push_back(
        {index, lower_, upper, search_->value(), search_->solution(), search_->ceiling()});
    trace_.subproblems[index].closure = closure;
    trace_.subproblems[index].closed = trace_.steps.size();
    if (improved) closeOvertaken();
  }

  /// The search just leaves these in its queue.
  void closeOvertaken() {
    for (TracedSubproblem& subproblem : trace_.subproblems) {
      if (subproblem.closure || subproblem.bound > search_->value()) continue;
      subproblem.closure = Closure::InheritedBound;
      subproblem.closed = trace_.steps.size();
    }
  }

  void rank() {
    OpenSubproblems queue;
    for (const Subproblem& subproblem : trace_.subproblems) queue.push(subproblem, SIZE_MAX);
    for (std::size_t rank = 0; rank < trace_.subproblems.size(); ++rank) {
      trace_.subproblems[queue.pop().arrival].rank = rank;
    }
  }

  SearchTrace trace_;
  Weight lower_ = 0;
  Context context_;
  std::unique_ptr<Search> search_;
};

}  // namespace

SearchTrace traceSearch(const Graph& graph, const Options& options) {
  checkExploreLimit(graph.size(), kMostExploredVertices, " vertices");
  checkExploreLimit(options.width, kWidestSearchTraced, " for the width of a search");
  Options plain = options;
  plain.pruning = Pruning::None;
  plain.memoryLimitBytes = Options().memoryLimitBytes;
  const std::size_t affordable = kMostEntries / std::max<Vertex>(graph.size(), 1);
  return SearchRecorder(graph, plain).record(std::min(kMostSubproblems, affordable));
}

}  // namespace mwis
