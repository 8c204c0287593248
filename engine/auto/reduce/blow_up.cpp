#include "auto/reduce/blow_up.hpp"

namespace mwis {

bool BlowUp::step(Site& site) {
  ShrinkingGraph& graph = site.graph;
  if (before_) judge(graph);
  if (next_ == candidates_.size() || failures_ > patience_) return widen(graph);
  const Vertex vertex = candidates_[next_++];
  waiting_.erase(vertex);
  if (!graph.has(vertex)) return true;
  site.moveTo(vertex);
  before_ = graph.size();
  graph.beginTrial();
  if (applyStruction(site, site.degree() + growth_)) return true;
  graph.undoTrial();
  before_.reset();
  // A vertex with too many sets costs only a fraction of a trial.
  failures_ += 0.125;
  return true;
}

bool BlowUp::widen(ShrinkingGraph& graph) {
  // Where one growth gains nothing, the next hardly ever does.
  if (growth_ >= mostGrowth_ || growth_ > 2 * gainingGrowth_ || graph.size() == 0) return false;
  growth_ = growth_ == 0 ? 1 : 2 * growth_;
  failures_ = 0;
  next_ = 0;
  candidates_.clear();
  for (Vertex vertex = 0; vertex < graph.extent(); ++vertex) {
    if (graph.has(vertex)) candidates_.push_back(vertex);
  }
  waiting_.resize(graph.extent());
  waiting_.assign(candidates_);
  graph.spend(3 * Work{graph.extent()});
  return true;
}

void BlowUp::judge(ShrinkingGraph& graph) {
  if (graph.size() >= *std::exchange(before_, std::nullopt)) {
    ++failures_;
    return graph.undoTrial();
  }
  failures_ = 0;
  gainingGrowth_ = growth_;
  waiting_.resize(graph.extent());
  for (const Vertex vertex : graph.keepTrial()) {
    if (graph.has(vertex) && waiting_.admit(vertex)) candidates_.push_back(vertex);
  }
}

}  // namespace mwis
