#pragma once

#include <optional>
#include <vector>

#include "auto/reduce/shrinking_graph.hpp"
#include "search/stages.hpp"

namespace mwis {

/// Finds vertices that some optimal solution takes, by a maximum flow in which every vertex pays
/// its weight towards its neighbours' weights (Nemhauser and Trotter). If an independent set's
/// neighbours are paid in full, and by that set alone, then the set can replace any of them.
class CriticalSet {
 public:
  /// The graph must outlive this, and not change meanwhile.
  explicit CriticalSet(ShrinkingGraph& graph) : graph_(graph) {}

  static std::size_t bytesFor(const ShrinkingGraph& graph) {
    return std::size_t{64} * graph.size() + 48 * graph.edgeCount();
  }

  /// Gives the vertices once the flow is maximum.
  std::optional<Vertices> advance(Budget& budget);

 private:
  Vertex size() const { return static_cast<Vertex>(names_.size()); }
  std::span<const Vertex> neighbours(Vertex vertex) const {
    return {heads_.data() + starts_[vertex], heads_.data() + starts_[vertex + 1]};
  }

  void copyGraph();
  bool advancePhase(Budget& budget);
  Work reachFrom(std::uint32_t node);
  bool augment(Budget& budget);
  void payAlongPath();
  Work trySeed();
  Work growCrown();

  ShrinkingGraph& graph_;
  Stages stages_;
  Stages phase_;
  /// The graph's vertices that are left, which are numbered afresh here.
  Vertices names_;
  Vertices renamed_;
  /// Vertex v's arcs run from starts_[v]; arc (v, u) holds what v has received from u.
  std::vector<std::uint32_t> starts_{0};
  Vertices heads_;
  std::vector<std::uint32_t> reverse_;
  std::vector<Weight> received_;
  std::vector<Weight> funds_;
  std::vector<Weight> owed_;
  /// Node 2v is v as a payer, and 2v + 1 is v as a receiver.
  std::vector<std::uint32_t> distance_;
  std::vector<std::uint32_t> nextArc_;
  std::vector<std::uint32_t> path_;
  std::vector<std::uint32_t> queue_;
  /// How far a breadth-first search has come, in queue_ or in placed_.
  std::size_t served_ = 0;
  Vertex sources_ = 0;
  /// Whether this phase has reached a vertex that is still owed.
  bool reached_ = false;
  std::vector<std::uint8_t> sides_;
  Vertices crown_;
  std::size_t seeds_ = 0;
  /// What the latest seed has drawn in.
  Vertices placed_;
  bool growing_ = false;
  Work crownWork_ = 0;
};

}  // namespace mwis
