#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace mwis::formula {

enum class Name : std::uint8_t { States, OwnWeight, Degree, NeighbourhoodWeight, Core, Index };

constexpr std::size_t columnOf(Name name) { return static_cast<std::size_t>(name); }

/// Indexed by Name.
inline constexpr std::array<std::string_view, 6> kNames = {
    "states", "weight", "degree", "neighbourhoodWeight", "core", "index"};

inline constexpr std::size_t kLongest = 400;
inline constexpr int kDeepestNesting = 20;
inline constexpr int kLargestExponent = 64;

enum class Operation : std::uint8_t {
  Number,
  Column,
  Negate,
  Sqrt,
  Power,
  Add,
  Subtract,
  Multiply,
  Divide,
  Min,
  Max
};

struct Step {
  Operation operation = Operation::Number;
  /// A Number's value, or a Power's exponent.
  double number = 0;
  /// Which of the vertex's values a Column reads. The first columns are the Names.
  std::size_t column = 0;

  int operands() const {
    if (operation <= Operation::Column) return 0;
    return operation <= Operation::Power ? 1 : 2;
  }
};

/// In postfix order: each step replaces its operands on a stack by its result.
using Steps = std::vector<Step>;

/// Blames the bytes from `start` to before `end`.
struct Error : std::invalid_argument {
  Error(const std::string& message, std::size_t start, std::size_t end)
      : std::invalid_argument(message), start(start), end(end) {}

  std::size_t start;
  std::size_t end;
};

/// Throws Error.
Steps parse(std::string_view text);

/// By multiplying, since std::pow rounds differently from one library to the next.
inline double power(double base, int exponent) {
  double result = 1;
  for (int rest = exponent < 0 ? -exponent : exponent; rest > 0; rest /= 2, base *= base) {
    if (rest % 2 == 1) result *= base;
  }
  return exponent < 0 ? 1 / result : result;
}

}  // namespace mwis::formula
