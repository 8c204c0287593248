#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "auto/reduce/change_queue.hpp"
#include "auto/reduce/lifting.hpp"
#include "graph/marks.hpp"
#include "search/budget.hpp"

namespace mwis {

/// A graph under reduction. It notes the vertices whose surroundings change, and how to turn an
/// independent set of what is left into one of the original that weighs offset() more.
class ShrinkingGraph {
 public:
  /// Makes room for the graph, whose vertices are then copied in order.
  explicit ShrinkingGraph(const Graph& graph);
  void copyVertex(const Graph& graph, Vertex vertex);

  /// One more than the largest vertex there has been.
  Vertex extent() const { return static_cast<Vertex>(nodes_.size()); }
  Vertex size() const { return totals_.vertices; }
  std::size_t edgeCount() const { return totals_.arcs / 2; }
  std::size_t bytes() const { return 48 * nodes_.size() + 4 * arcs_.size(); }
  Weight offset() const { return totals_.offset; }
  /// The weight that can still be added before the offset and all weights overflow together.
  Weight headroom() const { return kLargestWeight - totals_.offset - totals_.weight; }

  bool has(Vertex vertex) const { return present_[vertex] != 0; }
  Weight weight(Vertex vertex) const { return nodes_[vertex].weight; }
  Vertex degree(Vertex vertex) const { return nodes_[vertex].degree; }
  /// Sorted, and valid until a vertex is added or removed. A removed vertex keeps its last ones.
  std::span<const Vertex> neighbours(Vertex vertex) {
    if (nodes_[vertex].length != nodes_[vertex].degree) dropRemoved(vertex);
    work_ += 6 + 2 * Work{degree(vertex)};
    return listOf(vertex);
  }
  bool adjacent(Vertex first, Vertex second);

  void remove(Vertex vertex);
  /// Removes a vertex once its weight is no longer positive.
  void changeWeight(Vertex vertex, Weight change);
  /// The new vertex is extent(). `neighbours` must be sorted, and the weight within the headroom.
  void add(Weight weight, const Vertices& neighbours);
  /// Banks a vertex's weight and removes it. Lifting takes it unless it has taken a rival.
  void bank(Vertex vertex, std::span<const Vertex> rivals);
  /// Puts a vertex in the solution, and removes it with its neighbours.
  void take(Vertex vertex);
  /// Lifting takes `member` wherever it has taken `proxy`.
  void standFor(Vertex proxy, Vertex member) { lifting_.takeWith(member, proxy); }

  void noteChange(Vertex vertex) { changed_.note(vertex, degree(vertex)); }
  /// A vertex to look at again, or kNoVertex. No list may be in use.
  Vertex nextChanged();

  /// The changes after this can be undone, once nextChanged() has run out.
  void beginTrial();
  void undoTrial();
  /// Returns the vertices that the trial touched.
  Vertices keepTrial();

  Lifting takeLifting() { return std::move(lifting_); }

  void spend(Work work) { work_ += work; }
  /// The work done since the last call.
  Work takeWork() { return std::exchange(work_, 0); }

 private:
  struct Node {
    Weight weight;
    /// Its list in arcs_. Removed vertices linger there until it is next read.
    std::uint32_t start;
    std::uint32_t length;
    std::uint32_t room;
    Vertex degree;
  };
  struct Totals {
    Weight offset = 0;
    Weight weight = 0;
    Vertex vertices = 0;
    std::size_t arcs = 0;
  };
  struct Trial {
    Totals totals;
    Vertex extent;
    std::size_t arcs;
    std::size_t lifts;
  };

  std::span<Vertex> listOf(Vertex vertex) {
    return {arcs_.data() + nodes_[vertex].start, nodes_[vertex].length};
  }
  /// The node, saved first if a trial is on.
  Node& edit(Vertex vertex);
  void push(Weight weight, std::span<const Vertex> neighbours);
  void dropRemoved(Vertex vertex);
  void moveList(Node& node, std::uint32_t room);
  void collectGarbage();

  std::vector<Node> nodes_;
  std::vector<std::uint8_t> present_;
  Vertices arcs_;
  /// Former homes of arcs_, which a rule may still be reading.
  std::vector<Vertices> retired_;
  Totals totals_;
  ChangeQueue changed_;
  Lifting lifting_;
  std::optional<Trial> trial_;
  std::vector<std::pair<Vertex, Node>> saved_;
  Marks isSaved_;
  Work work_ = 0;
};

}  // namespace mwis
