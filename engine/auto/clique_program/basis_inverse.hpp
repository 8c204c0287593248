#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "search/budget.hpp"

namespace mwis {

/// The inverse of a simplex basis, held densely: one line for each basic variable, with one entry
/// for each constraint. It also keeps each line's squared length, for steepest-edge pricing.
class BasisInverse {
 public:
  std::size_t size() const { return lines_.size(); }
  const std::vector<double>& line(std::size_t index) const { return lines_[index]; }
  double squaredLength(std::size_t index) const { return lengths_[index]; }

  /// The product with a vector that has an entry for each constraint.
  void multiply(const std::vector<double>& vector, std::vector<double>& product, Budget& budget);

  /// Replaces a basic variable by one whose column, multiplied by this, is `column`.
  void pivot(std::size_t leaving, const std::vector<double>& column, Budget& budget);

  /// Adds a constraint whose slack is basic, and which holds the basic variables of these lines.
  void addConstraint(std::span<const std::size_t> members, Budget& budget);
  /// Drops a constraint whose slack has the given line. The last of each takes the free place.
  void dropConstraint(std::size_t constraint, std::size_t slackLine);

 private:
  std::vector<std::vector<double>> lines_;
  std::vector<double> lengths_;
  std::vector<std::size_t> support_;
};

}  // namespace mwis
