#include "auto/reduce/reducer.hpp"

#include "auto/reduce/rules.hpp"

namespace mwis {

Reducer::Reducer(const Graph& graph, Context& context, Rules rules)
    : context_(context), rules_(rules), memory_(context, 3 * graph.bytes()), graph_(graph) {}

bool Reducer::advance(Budget& budget) {
  while (true) {
    if (!flow_) {
      if (!applyLocalRules(budget)) return false;
      if (!flowIsWorthwhile()) break;
    }
    const Booking booking(context_.statistics, Technique::CriticalSet);
    if (!flow_) flow_.emplace(kernel_);
    if (!flow_->advance(budget)) return false;
    const Vertices critical = flow_->vertices();
    flow_.reset();
    budget.spend(20 * static_cast<Work>(kernel_.edgeCount()));
    if (critical.empty()) break;
    // Each flow starts from nothing, which a yield of under a thousandth does not repay.
    flowPays_ = 1000 * critical.size() >= kernel_.size();
    for (const Vertex vertex : critical) graph_.take(kernelNames_[vertex]);
  }
  graph_.discardEdges();
  memory_.resize(std::size_t{48} * graph_.extent());
  return true;
}

bool Reducer::applyLocalRules(Budget& budget) {
  const Booking booking(context_.statistics, Technique::Reductions);
  const auto struction = rules_ == Rules::All ? applyStruction : foldNeighbourhood;
  for (Vertex vertex = graph_.nextChanged(); vertex != kNoVertex; vertex = graph_.nextChanged()) {
    for (const auto rule :
         {takeHeavyVertex, transferSimplicial, removeDominated, struction, mergeTwin}) {
      if (rule(graph_, vertex)) break;
    }
    budget.spend(graph_.takeWork());
    if (budget.exhausted()) return false;
  }
  kernel_ = graph_.remainder(kernelNames_);
  budget.spend(graph_.takeWork());
  return true;
}

/// In a dense graph an independent set hardly ever outweighs its neighbours.
bool Reducer::flowIsWorthwhile() const {
  const bool fits = 6 * kernel_.bytes() < context_.options.memoryLimitBytes - context_.bytesHeld;
  return flowPays_ && context_.options.uses(Technique::CriticalSet) && kernel_.size() > 0 &&
         kernel_.density() < 0.3 && fits;
}

Vertices Reducer::lift(Vertices solution) const {
  for (Vertex& vertex : solution) vertex = kernelNames_[vertex];
  return graph_.lift(solution);
}

}  // namespace mwis
