#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "graph/graph.hpp"

namespace mwis {

/// How to turn an independent set of a reduced graph into one of the original.
class Lifting {
 public:
  void takeUnless(Vertex vertex, std::span<const Vertex> rivals) { add(vertex, rivals, false); }
  void takeWith(Vertex vertex, Vertex proxy) { add(vertex, {&proxy, 1}, true); }

  std::size_t size() const { return steps_.size(); }
  void truncate(std::size_t size) {
    steps_.resize(size);
    conditions_.resize(size == 0 ? 0 : steps_.back().end);
  }

  /// `taken` has a flag for every vertex there has been.
  void apply(std::vector<std::uint8_t>& taken) const {
    for (std::size_t index = steps_.size(); index-- > 0;) {
      const Step& step = steps_[index];
      const bool any = std::any_of(conditions_.begin() + (index == 0 ? 0 : steps_[index - 1].end),
                                   conditions_.begin() + step.end,
                                   [&](Vertex other) { return taken[other] != 0; });
      if (any == step.ifAny) taken[step.vertex] = 1;
    }
  }

 private:
  /// Takes `vertex` if whether any of its conditions is taken equals `ifAny`.
  struct Step {
    Vertex vertex;
    std::uint32_t end;
    bool ifAny;
  };

  void add(Vertex vertex, std::span<const Vertex> conditions, bool ifAny) {
    conditions_.insert(conditions_.end(), conditions.begin(), conditions.end());
    steps_.push_back({vertex, static_cast<std::uint32_t>(conditions_.size()), ifAny});
  }

  std::vector<Step> steps_;
  Vertices conditions_;
};

}  // namespace mwis
