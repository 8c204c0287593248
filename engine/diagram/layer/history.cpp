#include "diagram/layer/history.hpp"

#include <algorithm>

namespace mwis {

void History::start(bool withJoins) {
  steps_.clear();
  joins_.clear();
  pathCount_ = 1;
  withJoins_ = withJoins;
}

void History::record(Join join) { joins_.push_back(join); }

History::Paths History::pathsOf(std::size_t step) const {
  return {steps_[step].firstPath, step + 1 < depth() ? steps_[step + 1].firstPath : pathCount_};
}

std::span<const Join> History::joinsOf(std::size_t step) const {
  const std::size_t last = step + 1 < depth() ? steps_[step + 1].firstJoin : joins_.size();
  return std::span(joins_).first(last).subspan(steps_[step].firstJoin);
}

Vertex History::vertexBeginning(PathId path) const {
  const auto after = std::partition_point(steps_.begin(), steps_.end(),
                                          [&](const Step& step) { return step.firstPath <= path; });
  return (after - 1)->vertex;
}

}  // namespace mwis
