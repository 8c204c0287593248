#pragma once

#include <cstdint>
#include <vector>

#include "diagram/cutset.hpp"
#include "diagram/layer/history.hpp"
#include "diagram/layer/layer.hpp"
#include "diagram/layer/subgraph.hpp"
#include "diagram/ordering/ordering.hpp"
#include "search/budget.hpp"
#include "search/sampled_timer.hpp"
#include "search/search.hpp"

namespace mwis {

enum class DiagramKind { Exact, Restricted, Relaxed };
template <>
inline constexpr std::array kChoiceNames<DiagramKind>{"exact", "restricted", "relaxed"};

struct DiagramPlan {
  DiagramKind kind = DiagramKind::Exact;
  Node width = 0;
  /// Keeps every arc in the history, for the frontier cutset or a drawing.
  bool keepsArcs = false;
  NodeFilter* filter = nullptr;
};

/// Throws std::invalid_argument for options that no diagram can follow.
void checkDiagramOptions(const Options& options);

/// Compiles one diagram at a time, of any kind, and can pause between any two layers.
class Compiler {
 public:
  Compiler(const Subgraph& subgraph, Context& context);

  /// Begins a diagram of the subgraph as it is now.
  void start(const DiagramPlan& plan, Ordering& ordering);
  /// Builds at least one layer, and returns true once the diagram is complete. Throws
  /// std::bad_alloc if the next layer might not fit the memory limit.
  bool compileTopDown(Budget& budget);
  /// Adds to the statistics what clustering and ordering took of the last step.
  void splitTime(double elapsed, Work spent);

  DiagramKind kind() const { return plan_.kind; }
  const Layer& layer() const { return *layer_; }
  const History& history() const { return history_; }
  /// The size that the current layer had before nodes were dropped or merged.
  Node sizeBeforeLimit() const { return sizeBeforeLimit_; }
  /// No node has been dropped or merged for the sake of the width.
  bool exact() const { return exact_; }
  /// Of a relaxed diagram that is not exact.
  Cutset lastExactLayer() const;
  /// The most memory that a diagram has needed so far.
  std::size_t peakBytes() const { return peakBytes_; }

 private:
  Vertex nextVariable(Budget& budget);
  void buildLayer(Vertex vertex, Budget& budget);
  void rememberExactLayer();
  void checkMemory();

  const Subgraph& subgraph_;
  Context& context_;
  SampledTimer clusteringTimer_;
  SampledTimer orderingTimer_;
  Layers layers_;
  History history_;
  DiagramPlan plan_;
  Ordering* ordering_ = nullptr;
  Layer* layer_ = nullptr;
  Node sizeBeforeLimit_ = 1;
  bool exact_ = true;
  std::size_t lastExactDepth_ = 0;
  std::vector<PathId> lastExactPaths_;
  std::size_t peakBytes_ = 0;
};

}  // namespace mwis
