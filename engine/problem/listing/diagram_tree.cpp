#include "problem/listing/diagram_tree.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mwis {
namespace {

/// The work for each vertex and edge of one attempt at a plan, and of the narrowest diagram.
constexpr double kWorkPerElement = 300;
/// The margins take at most this many bytes for each unit of a plan's cost.
constexpr double kBytesPerCost = 2;
constexpr std::size_t kBytesPerVertex = 250;

double passCost(const Graph& graph) {
  return kWorkPerElement * static_cast<double>(graph.size() + graph.edgeCount());
}

}  // namespace

DiagramTree::DiagramTree(Graph graph, Vertices names, Context& context)
    : graph_(std::move(graph)),
      names_(std::move(names)),
      context_(context),
      memory_(context, 0),
      costToBeat_(static_cast<double>(context.options.memoryLimitBytes - context.bytesHeld) /
                  (2 * kBytesPerCost)) {}

/// Each further attempt is less likely to find a better plan, and so is taken to cost more.
double DiagramTree::planningCost() const { return passCost(graph_) * (1 + attempts_ * attempts_); }

double DiagramTree::compilingCost() const {
  return order_.empty() ? INFINITY : passCost(graph_) + 2 * costToBeat_;
}

double DiagramTree::nextCost() const {
  return attempt_ || diagram_ ? 0 : std::min(planningCost(), compilingCost());
}

void DiagramTree::advance(Budget& budget) {
  const bool plans = planningCost() < compilingCost();
  try {
    memory_.resize(kBytesPerVertex * graph_.size() + (plans ? 0 : kBytesPerCost * costToBeat_));
    if (plans) return plan(budget);
    if (!diagram_) diagram_ = makeExactDiagram(graph_.induced(order_), context_, &margins_);
    diagram_->advance(budget);
    if (diagram_->finished()) arrange(budget);
  } catch (const std::bad_alloc&) {
    // The solver may do with less memory.
    attempts_ += 4;
    attempt_.reset();
    order_ = {};
    diagram_.reset();
    margins_ = {};
    memory_.resize(0);
  }
}

void DiagramTree::plan(Budget& budget) {
  if (!attempt_) attempt_.emplace(graph_, Planner::ruleOf(attempts_), costToBeat_, attempts_);
  if (!attempt_->advance(budget)) return;
  if (auto found = attempt_->takePlan()) {
    order_ = std::move(found->order);
    costToBeat_ = found->cost;
  }
  attempt_.reset();
  ++attempts_;
}

void DiagramTree::arrange(Budget& budget) {
  const Vertex size = graph_.size();
  const auto parentOf = [&](Vertex index) {
    return margins_[index].separator.empty() ? size : margins_[index].separator.back();
  };
  Vertices sizes(size + 1, 1);
  for (Vertex index = 0; index < size; ++index) sizes[parentOf(index)] += sizes[index];
  Vertices largestFirst(size);
  std::iota(largestFirst.begin(), largestFirst.end(), 0);
  std::sort(largestFirst.begin(), largestFirst.end(),
            [&](Vertex a, Vertex b) { return std::pair(sizes[a], a) > std::pair(sizes[b], b); });

  // Each subtree takes the last places that its parent has left.
  Vertices ends(size + 1, size);
  decisions_.resize(size);
  for (const Vertex index : largestFirst) {
    ends[index] = ends[parentOf(index)];
    Decision& decision = decisions_[ends[parentOf(index)] -= sizes[index]];
    decision = {names_[order_[index]], ends[index], 0, std::move(margins_[index])};
    std::uint32_t bit = 1;
    for (Vertex& other : decision.margins.separator) {
      if (graph_.adjacent(order_[index], order_[other])) decision.blocking |= bit;
      other = names_[order_[other]];
      bit *= 2;
    }
  }
  budget.spend(200 * Work{size});
}

}  // namespace mwis
