#include "diagram/compiler.hpp"

#include <algorithm>
#include <new>
#include <stdexcept>

#include "diagram/ordering/formula/formula.hpp"

namespace mwis {

void checkDiagramOptions(const Options& options) {
  if (options.width == 0) throw std::invalid_argument("the width must be at least 1");
  if (options.features.empty()) throw std::invalid_argument("k-means needs a feature");
  if (!options.score.empty()) formula::parse(options.score);
}

Compiler::Compiler(const Subgraph& subgraph, Context& context)
    : subgraph_(subgraph), context_(context) {}

void Compiler::start(const DiagramPlan& plan, Ordering& ordering) {
  plan_ = plan;
  if (plan.kind == DiagramKind::Exact) plan_.width = ~Node{0};
  ordering_ = &ordering;
  ordering.start(subgraph_);
  history_.start(plan.keepsArcs);
  layer_ = &layers_.fitting(subgraph_);
  layer_->start(subgraph_, history_, plan.filter);
  sizeBeforeLimit_ = layer_->size();
  exact_ = true;
  context_.statistics.nodes += layer_->size();
}

/// The paper's Algorithm 2. Algorithms 3 and 4 are the same loop with another ordering.
bool Compiler::compileTopDown(Budget& budget) {
  const auto complete = [&] { return history_.depth() == subgraph_.size() || layer_->size() == 0; };
  if (complete()) return true;
  if (!ordering_->ready()) clusteringTimer_.time(budget, [&] { ordering_->prepare(budget); });
  if (!ordering_->ready()) return false;
  do {
    buildLayer(nextVariable(budget), budget);
  } while (!complete() && !budget.exhausted());
  return complete();
}

Vertex Compiler::nextVariable(Budget& budget) {
  if (plan_.kind == DiagramKind::Restricted) return ordering_->next(*layer_, budget);
  Vertex vertex = kNoVertex;
  orderingTimer_.time(budget, [&] { vertex = ordering_->next(*layer_, budget); });
  return vertex;
}

/// The paper's Algorithm 1.
void Compiler::buildLayer(Vertex vertex, Budget& budget) {
  const bool relaxed = plan_.kind == DiagramKind::Relaxed;
  checkMemory();
  if (relaxed && exact_ && 2 * layer_->size() > plan_.width) rememberExactLayer();

  const Node branched = layer_->expand(vertex);
  sizeBeforeLimit_ = layer_->size();
  if (layer_->size() > plan_.width) {
    // Branching on the root would never end, so at width 1 its children are the cutset.
    if (relaxed && history_.depth() == 1) rememberExactLayer();
    if (relaxed) {
      layer_->relaxTo(plan_.width, context_.options.merge);
    } else {
      layer_->restrictTo(plan_.width);
    }
    exact_ = false;
  }

  context_.statistics.nodes += layer_->size();
  const Work words = static_cast<Work>(layer_->words());
  budget.spend(30 + sizeBeforeLimit_ + 4 * words + Work{branched} * (10 + 3 * words));
  if (plan_.filter != nullptr) budget.spend(plan_.filter->takeWork());
}

void Compiler::rememberExactLayer() {
  lastExactDepth_ = history_.depth();
  layer_->copyPaths(lastExactPaths_);
}

Cutset Compiler::lastExactLayer() const {
  Cutset cutset;
  for (const PathId path : lastExactPaths_) cutset.push_back({path, lastExactDepth_});
  return cutset;
}

void Compiler::splitTime(double elapsed, Work spent) {
  const double clustering = clusteringTimer_.collect(elapsed, spent);
  context_.statistics.clusteringSeconds += clustering;
  context_.statistics.orderingSeconds +=
      std::min(orderingTimer_.collect(elapsed, spent), elapsed - clustering);
}

void Compiler::checkMemory() {
  // A layer can double, and growing arrays hold up to twice what they need.
  constexpr std::uint64_t kBytesBesideState = 64;
  const std::uint64_t nodes = 2 * std::uint64_t{layer_->size()} + kNodeBlock;
  const std::uint64_t bytes =
      2 * nodes * (layer_->words() * sizeof(Word) + kBytesBesideState) + history_.bytes();
  if (bytes <= peakBytes_) return;
  if (bytes > context_.options.memoryLimitBytes) throw std::bad_alloc();
  peakBytes_ = bytes;
}

}  // namespace mwis
