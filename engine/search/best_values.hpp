#pragma once

#include <cstddef>
#include <unordered_map>

#include "search/subproblem.hpp"

namespace mwis {

/// Keeps the queue free of duplicates: of the subproblems with one state, only the most valuable
/// needs solving, whether it is still open or already solved.
class BestValues {
 public:
  /// False if one with this state and at least this value came before. New states are
  /// remembered while they fit in `room` bytes.
  bool improves(const Subproblem& subproblem, std::size_t room) {
    const auto known = values_.find(subproblem.state);
    if (known != values_.end()) {
      if (known->second >= subproblem.value) return false;
      known->second = subproblem.value;
    } else if (bytes_ + subproblem.bytes() <= room) {
      values_.emplace(subproblem.state, subproblem.value);
      bytes_ += subproblem.bytes();
    }
    return true;
  }

  /// True if a more valuable one with this state has come since.
  bool outdone(const Subproblem& subproblem) const {
    const auto known = values_.find(subproblem.state);
    return known != values_.end() && known->second > subproblem.value;
  }

  std::size_t bytes() const { return bytes_; }

 private:
  struct Hash {
    std::size_t operator()(const VertexSet& state) const {
      Word hash = 0;
      for (const Word word : state.words())
        hash = (std::rotl(hash, 31) ^ word) * 0x9e3779b97f4a7c15;
      return hash >> 32;
    }
  };

  std::unordered_map<VertexSet, Weight, Hash> values_;
  std::size_t bytes_ = 0;
};

}  // namespace mwis
