#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "graph/graph.hpp"

namespace mwis {

/// Names a longest path from the root. A skip arc leaves the name as it is, so a node that a
/// layer does not touch needs no record.
using PathId = std::uint32_t;

inline constexpr PathId kRootPath = 0;
inline constexpr PathId kNoPath = ~PathId{0};

/// Two paths met in one node, which goes on under the winner's name.
struct Join {
  PathId loser;
  PathId winner;
};

/// All that is kept of the layers above the current one. The take arcs give every node's
/// solution; with the joins as well, they give the whole diagram.
class History {
 public:
  /// Paths that began in one step, as the ids from `first` to before `last`.
  struct Paths {
    PathId first;
    PathId last;
  };

  void start(bool withJoins);
  /// Opens the step that decides a vertex, with room for this many new paths.
  void beginStep(Vertex vertex, std::size_t room) {
    steps_.push_back({vertex, pathCount_, joins_.size()});
    if (pathCount_ + room > parents_.size()) parents_.resize(2 * (pathCount_ + room));
  }

  /// Begins paths with the next ids, and returns where to write their parents: the path that a
  /// take arc leaves, or kNoPath for a merged node.
  PathId* extendBy(PathId count) {
    return &parents_[std::exchange(pathCount_, pathCount_ + count)];
  }
  bool recordsJoins() const { return withJoins_; }
  void join(PathId loser, PathId winner) {
    if (withJoins_) record({loser, winner});
  }

  /// How many vertices have been decided.
  std::size_t depth() const { return steps_.size(); }
  Vertex vertexOf(std::size_t step) const { return steps_[step].vertex; }
  Paths pathsOf(std::size_t step) const;
  std::span<const Join> joinsOf(std::size_t step) const;

  PathId pathCount() const { return pathCount_; }
  PathId parent(PathId path) const { return parents_[path]; }

  /// Visits the vertices taken on a path that passes no merged node, from the last.
  template <class Visit>
  void forEachTaken(PathId path, Visit visit) const {
    for (; path != kRootPath; path = parents_[path]) visit(vertexBeginning(path));
  }

  std::size_t bytes() const {
    return parents_.size() * sizeof(PathId) + joins_.capacity() * sizeof(Join);
  }

 private:
  struct Step {
    Vertex vertex;
    PathId firstPath;
    std::size_t firstJoin;
  };

  void record(Join join);
  Vertex vertexBeginning(PathId path) const;

  std::vector<Step> steps_;
  std::vector<PathId> parents_{kNoPath};
  PathId pathCount_ = 1;
  std::vector<Join> joins_;
  bool withJoins_ = false;
};

}  // namespace mwis
