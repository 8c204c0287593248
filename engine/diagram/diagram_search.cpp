#include "diagram/diagram_search.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "diagram/adaptive_width.hpp"
#include "diagram/compiler.hpp"
#include "diagram/frontier_cutset.hpp"
#include "diagram/node_cover.hpp"
#include "diagram/open_subproblems.hpp"
#include "diagram/ordering/heaviest_first.hpp"
#include "diagram/ordering/registry.hpp"
#include "diagram/vertex_lender.hpp"

namespace mwis {
namespace {

class DiagramSearch final : public Search {
 public:
  DiagramSearch(Graph graph, Context& context, SearchWatcher* watcher)
      : graph_(std::move(graph)),
        context_(context),
        watcher_(watcher),
        subgraph_(graph_),
        compiler_(subgraph_, context),
        ordering_(orderingNamed(context.options.strategy).make({context.options})) {
    checkDiagramOptions(context.options);
    open({graph_.totalWeight(), 0, {}, VertexSet::all(graph_.size())}, SIZE_MAX);
  }

  void advance(Budget& budget) override {
    const double start = secondsNow();
    const Work before = budget.spent();
    if (auto find = ledger_.collect(floor())) offer(find->value, std::move(find->solution));
    while (!idle() && !budget.exhausted()) {
      switch (stage_) {
        case Stage::Choosing:
          choose(budget);
          break;
        case Stage::Restricted:
          findSolution(budget);
          break;
        case Stage::Relaxed:
          findBound(budget);
          break;
      }
    }
    if (idle() && ledger_.empty()) finish();
    compiler_.splitTime(secondsNow() - start, budget.spent() - before);
  }

  Weight bound() const override {
    return std::max(
        {stage_ == Stage::Choosing ? 0 : current_.bound, open_.bound(), ledger_.bound()});
  }

  std::optional<Weight> rootBound() const override { return rootBound_; }

  std::shared_ptr<Loan> lend() override {
    return open_.bound() > floor() ? lender_.lend(ledger_, bound(), floor()) : nullptr;
  }

 private:
  enum class Stage { Choosing, Restricted, Relaxed };

  bool uses(Technique technique) const {
    return context_.options.pruning == Pruning::Cover && context_.options.uses(technique);
  }

  bool idle() const { return stage_ == Stage::Choosing && open_.bound() <= floor(); }

  void choose(Budget& budget) {
    current_ = open_.pop();
    budget.spend(100);
    if (current_.bound <= floor() || !lender_.trim(current_)) return;
    ++context_.statistics.subproblems;
    subgraph_.assign(current_.state, budget);
    if (!rootBound_ && !subgraph_.hasMatrix()) offerGreedySet();
    begin(Stage::Restricted);
    findSolution(budget);  // So that even the shortest first step ends with a solution.
  }

  void begin(Stage stage) {
    stage_ = stage;
    DiagramPlan plan{DiagramKind::Restricted, context_.options.width};
    if (uses(Technique::NodeCover) && subgraph_.hasMatrix()) {
      cover_.start(subgraph_, floor() - current_.value);
      plan.filter = &cover_;
    }
    if (stage == Stage::Relaxed) {
      plan.kind = DiagramKind::Relaxed;
      plan.keepsArcs = uses(Technique::FrontierCutset);
    } else if (uses(Technique::AdaptiveWidth)) {
      plan.width = adaptiveWidth(plan.width, subgraph_.size());
    }
    compiler_.start(plan, stage == Stage::Relaxed ? *ordering_ : heaviestFirst_);
  }

  void findSolution(Budget& budget) {
    const bool complete = compiler_.compileTopDown(budget);
    offerBestNode();  // Also of an unfinished diagram: the search may be stopped here.
    if (!complete) return;
    if (compiler_.exact()) {
      close(floor());
    } else {
      if (watcher_ != nullptr) watcher_->compiled(current_, compiler_);
      begin(Stage::Relaxed);
    }
  }

  void findBound(Budget& budget) {
    if (!compiler_.compileTopDown(budget)) return;
    if (compiler_.exact()) offerBestNode();
    const Layer& terminal = compiler_.layer();
    const Weight bound = terminal.size() == 0 ? floor() : current_.value + terminal.value(0);
    if (bound > floor()) branch(bound, budget);
    close(bound);
  }

  void open(Subproblem subproblem, std::size_t room) {
    if (watcher_ != nullptr) watcher_->opened(subproblem);
    open_.push(std::move(subproblem), room);
  }

  void close(Weight bound) {
    if (!rootBound_) rootBound_ = bound;
    stage_ = Stage::Choosing;
    if (watcher_ != nullptr) watcher_->compiled(current_, compiler_);
  }

  /// The first diagram of a large graph may well outlast the time limit.
  void offerGreedySet() {
    Subproblem found = current_;
    for (const Vertex vertex : subgraph_.heaviestFirst()) {
      if (contains(found.state.words(), vertex)) found.take(vertex, graph_);
    }
    offer(found.value, std::move(found.taken));
  }

  void offerBestNode() {
    const Layer& layer = compiler_.layer();
    if (layer.size() == 0) return;
    Node best = 0;
    for (Node node = 1; node < layer.size(); ++node) {
      if (layer.value(node) > layer.value(best)) best = node;
    }
    if (current_.value + layer.value(best) <= floor()) return;
    Subproblem found = current_;
    follow(layer.path(best), found);
    offer(found.value, std::move(found.taken));
  }

  void follow(PathId path, Subproblem& subproblem) const {
    compiler_.history().forEachTaken(
        path, [&](Vertex vertex) { subproblem.take(subgraph_.originals()[vertex], graph_); });
  }

  void branch(Weight bound, Budget& budget) {
    const Cutset cutset =
        uses(Technique::FrontierCutset) ? frontierCutset(compiler_) : compiler_.lastExactLayer();
    const std::size_t room = context_.options.memoryLimitBytes - compiler_.peakBytes();
    Subproblem above = current_;
    above.bound = std::min(above.bound, bound);
    std::size_t depth = 0;
    for (const CutNode& node : cutset) {
      for (; depth < node.depth; ++depth) {
        above.state.erase(subgraph_.originals()[compiler_.history().vertexOf(depth)]);
      }
      Subproblem child = above;
      follow(node.path, child);
      budget.spend(static_cast<Work>(child.bytes()));
      open(std::move(child), room);
    }
  }

  Graph graph_;
  Context& context_;
  SearchWatcher* watcher_;
  Subgraph subgraph_;
  Compiler compiler_;
  HeaviestFirst heaviestFirst_;
  std::unique_ptr<Ordering> ordering_;
  NodeCover cover_;
  OpenSubproblems open_;
  Ledger ledger_;
  VertexLender lender_{graph_};
  Subproblem current_;
  Stage stage_ = Stage::Choosing;
  std::optional<Weight> rootBound_;
};

}  // namespace

std::unique_ptr<Search> makeDiagramSearch(Graph graph, Context& context) {
  return std::make_unique<DiagramSearch>(std::move(graph), context, nullptr);
}

std::unique_ptr<Search> makeWatchedDiagramSearch(Graph graph, Context& context,
                                                 SearchWatcher& watcher) {
  return std::make_unique<DiagramSearch>(std::move(graph), context, &watcher);
}

}  // namespace mwis
