#include "diagram/open_subproblems.hpp"

#include <algorithm>
#include <new>
#include <tuple>
#include <utility>

namespace mwis {

/// A total order, so that every library's heap gives the same sequence.
bool OpenSubproblems::Queued::operator<(const Queued& other) const {
  return std::tie(subproblem.bound, subproblem.value, other.arrival) <
         std::tie(other.subproblem.bound, other.subproblem.value, arrival);
}

Weight OpenSubproblems::bound() const {
  return std::max(heap_.empty() ? 0 : heap_.front().subproblem.bound,
                  stack_.empty() ? 0 : stack_.back().bound);
}

void OpenSubproblems::push(Subproblem subproblem, std::size_t room) {
  if (bytes_ + subproblem.bytes() > room) throw std::bad_alloc();
  bytes_ += subproblem.bytes();
  if (stack_.empty() && bytes_ <= room / 2) {
    heap_.push_back({std::move(subproblem), arrivals_++});
    std::push_heap(heap_.begin(), heap_.end());
  } else {
    const Weight bound = std::max(subproblem.bound, stack_.empty() ? 0 : stack_.back().bound);
    stack_.push_back({std::move(subproblem), bound});
  }
}

Subproblem OpenSubproblems::pop() {
  if (!stack_.empty()) {
    Subproblem newest = release(stack_.back().subproblem);
    stack_.pop_back();
    return newest;
  }
  std::pop_heap(heap_.begin(), heap_.end());
  Subproblem best = release(heap_.back().subproblem);
  heap_.pop_back();
  return best;
}

Subproblem OpenSubproblems::release(Subproblem& subproblem) {
  bytes_ -= subproblem.bytes();
  return std::move(subproblem);
}

}  // namespace mwis
