#pragma once

#include <cstdint>
#include <vector>

#include "auto/groups/group_queue.hpp"
#include "graph/marks.hpp"
#include "search/budget.hpp"

namespace mwis {

/// Finds an independent set with a vertex in every group of a partition into cliques, or proves
/// that there is none. From each dead end it learns a nogood: vertices that cannot all be taken.
class Transversal {
 public:
  enum class Outcome { Unknown, Found, Impossible };

  /// The graph must outlive it.
  Transversal(const Graph& graph, std::vector<Vertices> groups);

  Outcome advance(Budget& budget);
  /// The set, once it is found.
  const Vertices& taken() const { return taken_; }
  std::size_t groupCount() const { return groups_.size(); }
  std::uint64_t conflicts() const { return conflicts_; }

 private:
  /// Why a vertex is out: a taken neighbour, or the graph's size plus the number of a nogood.
  using Cause = std::uint32_t;
  static constexpr Cause kFree = ~Cause{0};

  struct Level {
    std::size_t taken;
    std::size_t blocked;
  };

  bool isTaken(Vertex vertex) const { return chosen_[groupOf_[vertex]] == vertex; }
  void take(Vertex vertex);
  void block(Vertex vertex, Cause cause);
  bool propagate(Budget& budget);
  void visitNogoods(Vertex vertex, Budget& budget);
  bool decide(Budget& budget);
  void blame(Vertex vertex);
  void blameBlockers(Vertex group, Budget& budget);
  void learn(Budget& budget);
  void backtrack(std::size_t level, Budget& budget);
  void restart(Budget& budget);
  void watch(std::uint32_t nogood);

  const Graph& graph_;
  std::vector<Vertices> groups_;
  Vertices groupOf_;
  /// For each group: its free members' number, its taken member, and its last one.
  Vertices left_;
  Vertices chosen_;
  Vertices preferred_;
  GroupQueue queue_;

  std::vector<Cause> causes_;
  Vertices levelOf_;
  Vertices taken_;
  std::size_t propagated_ = 0;
  Vertices blocked_;
  std::vector<Level> levels_;
  /// Groups with at most one member left.
  Vertices urgent_;

  /// The first two vertices of each are watched: it is looked at only when one of them is taken.
  std::vector<Vertices> nogoods_;
  std::vector<std::vector<std::uint32_t>> watches_;
  Marks blamed_;
  Vertices culprits_;
  std::size_t culpritsOnLevel_ = 0;
  std::uint64_t conflicts_ = 0;
  std::uint64_t nextRestart_ = 0;
  std::size_t mostNogoods_;
};

}  // namespace mwis
