#pragma once

#include <algorithm>
#include <limits>

#include "search/budget.hpp"

namespace mwis {

/// What a race has measured of one runner's progress.
struct Standing {
  struct Mark {
    Work spent = 0;
    double closed = 0;
  };

  void record(Work work, double closed) {
    now = {now.spent + work, closed};
    if (now.spent < 2 * recent.spent) return;
    earlier = recent;
    recent = now;
  }

  /// To finish its proof, at the pace of the last half or so of its work.
  double workLeft() const {
    const double pace =
        (now.closed - earlier.closed) / static_cast<double>(now.spent - earlier.spent + 1);
    return pace > 0 ? (1 - now.closed) / pace : std::numeric_limits<double>::infinity();
  }

  Mark now;
  Mark recent;
  Mark earlier;
  /// Its work when it last improved the solution, or narrowed the gap by much.
  Work spentAtGain = 0;
};

}  // namespace mwis
