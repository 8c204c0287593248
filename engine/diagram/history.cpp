#include "diagram/history.hpp"

#include <algorithm>

namespace mwis {

void History::start(bool withJoins) {
  steps_.clear();
  joins_.clear();
  pathCount_ = 1;
  withJoins_ = withJoins;
}

void History::join(PathId loser, PathId winner) { joins_.push_back({loser, winner}); }

History::Paths History::pathsOf(std::size_t step) const {
  return {steps_[step].firstPath, step + 1 < depth() ? steps_[step + 1].firstPath : pathCount_};
}

std::span<const Join> History::joinsOf(std::size_t step) const {
  const std::size_t last = step + 1 < depth() ? steps_[step + 1].firstJoin : joins_.size();
  return std::span(joins_).first(last).subspan(steps_[step].firstJoin);
}

Vertices History::taken(PathId path) const {
  Vertices vertices;
  for (auto end = steps_.end(); path != kRootPath; path = parents_[path]) {
    end = std::partition_point(steps_.begin(), end,
                               [&](const Step& step) { return step.firstPath <= path; });
    vertices.push_back((end - 1)->vertex);
  }
  return vertices;
}

}  // namespace mwis
