#include "diagram/open_subproblems.hpp"

#include <algorithm>
#include <new>
#include <tuple>
#include <utility>

namespace mwis {
namespace {

/// A total order, so that every library's heap gives the same sequence.
constexpr auto kWaitsLonger = [](const Subproblem& one, const Subproblem& other) {
  return std::tie(one.bound, one.value, other.arrival) <
         std::tie(other.bound, other.value, one.arrival);
};

}  // namespace

Weight OpenSubproblems::bound() const {
  return std::max(heap_.empty() ? 0 : heap_.front().bound,
                  stack_.empty() ? 0 : stack_.back().bound);
}

void OpenSubproblems::push(Subproblem subproblem, std::size_t room) {
  if (bytes_ + subproblem.bytes() > room) throw std::bad_alloc();
  bytes_ += subproblem.bytes();
  subproblem.arrival = arrivals_++;
  if (stack_.empty() && bytes_ <= room / 2) {
    heap_.push_back(std::move(subproblem));
    std::push_heap(heap_.begin(), heap_.end(), kWaitsLonger);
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
  std::pop_heap(heap_.begin(), heap_.end(), kWaitsLonger);
  Subproblem best = release(heap_.back());
  heap_.pop_back();
  return best;
}

Subproblem OpenSubproblems::release(Subproblem& subproblem) {
  bytes_ -= subproblem.bytes();
  return std::move(subproblem);
}

}  // namespace mwis
