#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "diagram/ordering/formula/formula.hpp"
#include "graph/vertex_set.hpp"

namespace mwis::formula {

/// A formula, split by what changes from layer to layer.
struct Plan {
  explicit Plan(const Steps& formula);

  /// The largest parts without `states`. Each fills a column, in order after those of the Names.
  std::vector<Steps> perSubproblem;
  /// The rest, which reads those columns.
  Steps perLayer;
  /// Where that is just `states` over a column, as in weighted-min, the column. One pass does it.
  std::optional<std::size_t> divisor;
};

/// A value for each vertex.
using Column = std::vector<double>;

/// Runs each step on many vertices at once, so that interpreting it costs next to nothing.
class Evaluator {
 public:
  /// For at most kWordBits vertices. The results last until the next call.
  const double* run(const Steps& steps, std::span<const Column> columns,
                    std::span<const Vertex> vertices);

 private:
  std::vector<std::array<double, kWordBits>> stack_;
};

}  // namespace mwis::formula
