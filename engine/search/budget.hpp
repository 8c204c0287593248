#pragma once

#include <cstdint>

namespace mwis {

/// A unit of work is roughly a nanosecond. It is counted, never timed, so that a search takes
/// the same path on every machine.
using Work = std::int64_t;

/// How much a search may do before it must return.
class Budget {
 public:
  explicit Budget(Work allowance) : allowance_(allowance) {}

  void spend(Work work) { spent_ += work; }
  Work spent() const { return spent_; }
  Work left() const { return allowance_ - spent_; }
  bool exhausted() const { return spent_ >= allowance_; }

 private:
  Work allowance_;
  Work spent_ = 0;
};

}  // namespace mwis
