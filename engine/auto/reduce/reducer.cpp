#include "auto/reduce/reducer.hpp"

namespace mwis {

Vertices Kernel::lift(const Vertices& solution) const {
  std::vector<std::uint8_t> taken(extent, 0);
  for (const Vertex vertex : solution) taken[vertex] = 1;
  lifting.apply(taken);
  Vertices lifted;
  for (Vertex vertex = 0; vertex < originalSize; ++vertex) {
    if (taken[vertex] != 0) lifted.push_back(vertex);
  }
  return lifted;
}

Reducer::Reducer(const Graph& graph, Context& context, Reductions reductions)
    : original_(graph),
      context_(context),
      reductions_(std::move(reductions)),
      memory_(context, 3 * graph.bytes()),
      graph_(graph),
      site_(graph_),
      blowUp_(reductions_.mostGrowth, reductions_.patience) {}

std::optional<Kernel> Reducer::advance(Budget& budget) {
  std::optional<Booking> booking;
  stages_.resume(budget);
  stages_.each(original_.size(), [&](Vertex vertex) {
    graph_.copyVertex(original_, vertex);
    if (!reductions_.changed && !reductions_.rules.empty()) graph_.noteChange(vertex);
    return graph_.takeWork();
  });
  if (const auto& changed = reductions_.changed) {
    stages_.each(changed->size(),
                 [&](std::size_t index) { return graph_.noteChange((*changed)[index]), 5; });
  }
  stages_.repeat([&] {
    bool goesOn = applyRules();
    if (!goesOn && reductions_.criticalSet) {
      booking.reset();
      goesOn = advanceFlow(budget);
    }
    if (!booking && !flow_ && !reductions_.rules.empty())
      booking.emplace(context_.statistics, reductions_.technique);
    goesOn = goesOn || (reductions_.mostGrowth > 0 && blowUp_.step(site_));
    budget.spend(graph_.takeWork());
    return goesOn;
  });
  memory_.resize(graph_.bytes() + original_.bytes());
  if (!stages_.done() || !splitter_.advance(graph_, budget)) return std::nullopt;
  return Kernel{std::move(splitter_.components), graph_.offset(), graph_.takeLifting(),
                original_.size(), graph_.extent()};
}

/// At one vertex. False if there is none to look at.
bool Reducer::applyRules() {
  site_.moveTo(graph_.nextChanged());
  if (site_.vertex == kNoVertex) return false;
  for (const Rule rule : reductions_.rules) {
    if (rule(site_)) break;
  }
  return true;
}

bool Reducer::advanceFlow(Budget& budget) {
  const std::size_t room = context_.options.memoryLimitBytes - context_.bytesHeld;
  if (!flow_ && (graph_.size() == 0 || CriticalSet::bytesFor(graph_) > room)) {
    return reductions_.criticalSet = false;
  }
  const Booking booking(context_.statistics, Technique::CriticalSet);
  if (!flow_) flow_.emplace(graph_);
  const auto critical = flow_->advance(budget);
  if (!critical) return true;
  flow_.reset();
  // Each flow starts from nothing, which a small yield does not repay.
  reductions_.criticalSet = 50 * critical->size() >= graph_.size();
  for (const Vertex vertex : *critical) graph_.take(vertex);
  return true;
}

}  // namespace mwis
