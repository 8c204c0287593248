#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "diagram/subproblem.hpp"

namespace mwis {

/// The subproblems still to be solved, best bound first. Once they fill half their room, new
/// ones go on a stack that is emptied first: the search goes on depth first, which needs room
/// for only one cutset at each depth.
class OpenSubproblems {
 public:
  /// The largest of their bounds, or 0.
  Weight bound() const;

  /// Throws std::bad_alloc if they would take more than `room` bytes.
  void push(Subproblem subproblem, std::size_t room);
  /// The next to solve.
  Subproblem pop();

 private:
  struct Stacked {
    Subproblem subproblem;
    /// The largest bound from the bottom of the stack to here.
    Weight bound;
  };

  Subproblem release(Subproblem& subproblem);

  std::vector<Subproblem> heap_;
  std::vector<Stacked> stack_;
  std::uint64_t arrivals_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace mwis
