#include "search/diagram_search.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "diagram/compiler.hpp"
#include "diagram/cutset.hpp"
#include "ordering/heaviest_first.hpp"
#include "ordering/registry.hpp"
#include "search/loan.hpp"
#include "search/open_subproblems.hpp"

namespace mwis {
namespace {

class DiagramSearch final : public Search {
 public:
  DiagramSearch(Graph graph, Context& context)
      : graph_(std::move(graph)),
        context_(context),
        subgraph_(graph_),
        compiler_(subgraph_, context),
        ordering_(orderingNamed(context.options.strategy).make({context.options})),
        current_{graph_.totalWeight(), 0, {}, VertexSet::all(graph_.size())} {}

  void advance(Budget& budget) override {
    const double start = secondsNow();
    const Work before = budget.spent();
    if (auto find = ledger_.collect(floor())) offer(find->value, std::move(find->solution));
    while (step(budget) && !budget.exhausted()) {
    }
    if (stage_ == Stage::Idle && open_.empty() && ledger_.empty()) finish();
    compiler_.splitTime(secondsNow() - start, budget.spent() - before);
  }

  Weight bound() const override {
    return std::max({stage_ == Stage::Idle ? 0 : current_.bound, open_.bound(), ledger_.bound()});
  }

  std::optional<Weight> rootBound() const override { return rootBound_; }

 private:
  /// What comes next for the current subproblem.
  enum class Stage { Idle, Chosen, Restricted, Relaxed };

  /// Returns false when there is nothing to do here.
  bool step(Budget& budget) {
    switch (stage_) {
      case Stage::Idle:
        return choose(budget);
      case Stage::Chosen:
        begin(budget);
        break;
      case Stage::Restricted:
        restrict(budget);
        break;
      case Stage::Relaxed:
        relax(budget);
        break;
    }
    return true;
  }

  bool choose(Budget& budget) {
    if (open_.bound() <= floor()) open_.clear();
    if (open_.empty()) return false;
    current_ = open_.pop();
    if (current_.bound > floor()) stage_ = Stage::Chosen;
    budget.spend(100);
    return true;
  }

  void begin(Budget& budget) {
    ++context_.statistics.subproblems;
    subgraph_.assign(current_.state, budget);
    compiler_.start({DiagramKind::Restricted, context_.options.width}, heaviestFirst_);
    stage_ = Stage::Restricted;
  }

  void restrict(Budget& budget) {
    const bool complete = compiler_.compileTopDown(budget);
    offerBestNode();
    if (!complete) return;
    if (compiler_.exact()) return close(floor());
    compiler_.start({DiagramKind::Relaxed, context_.options.width}, *ordering_);
    stage_ = Stage::Relaxed;
  }

  void relax(Budget& budget) {
    if (!compiler_.compileTopDown(budget)) return;
    if (compiler_.exact()) offerBestNode();
    const Weight bound = current_.value + compiler_.layer().value(0);
    if (bound > floor()) branch(lastExactLayer(compiler_), budget);
    close(bound);
  }

  void close(Weight bound) {
    if (!rootBound_) rootBound_ = bound;
    stage_ = Stage::Idle;
  }

  void offerBestNode() {
    const Layer& layer = compiler_.layer();
    for (Node node = 0; node < layer.size(); ++node) {
      const Weight value = current_.value + layer.value(node);
      if (value > floor()) offer(value, takenOn(layer.path(node)));
    }
  }

  Vertices takenOn(PathId path) const {
    Vertices taken = compiler_.history().taken(path);
    for (Vertex& vertex : taken) vertex = subgraph_.originals()[vertex];
    taken.insert(taken.end(), current_.taken.begin(), current_.taken.end());
    return taken;
  }

  void branch(const Cutset& cutset, Budget& budget) {
    VertexSet undecided = current_.state;
    std::size_t depth = 0;
    for (const CutNode& node : cutset) {
      while (depth < node.depth)
        undecided.erase(subgraph_.originals()[compiler_.history().vertexOf(depth++)]);
      Subproblem child{std::min(current_.bound, current_.value + node.bound), 0, takenOn(node.path),
                       undecided};
      child.value = graph_.weightOf(child.taken);
      for (std::size_t index = 0; index + current_.taken.size() < child.taken.size(); ++index) {
        for (const Vertex neighbour : graph_.neighbours(child.taken[index]))
          child.state.erase(neighbour);
      }
      budget.spend(300);
      open_.push(std::move(child), context_.options.memoryLimitBytes - compiler_.peakBytes());
    }
  }

  Graph graph_;
  Context& context_;
  Subgraph subgraph_;
  Compiler compiler_;
  HeaviestFirst heaviestFirst_;
  std::unique_ptr<Ordering> ordering_;
  OpenSubproblems open_;
  Ledger ledger_;
  Subproblem current_;
  Stage stage_ = Stage::Chosen;
  std::optional<Weight> rootBound_;
};

}  // namespace

std::unique_ptr<Search> makeDiagramSearch(Graph graph, Context& context) {
  if (context.options.width == 0) throw std::invalid_argument("the width must be at least 1");
  if (context.options.features.empty()) throw std::invalid_argument("k-means needs a feature");
  return std::make_unique<DiagramSearch>(std::move(graph), context);
}

}  // namespace mwis
