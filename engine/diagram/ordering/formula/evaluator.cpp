#include "diagram/ordering/formula/evaluator.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace mwis::formula {

Plan::Plan(const Steps& formula) {
  const auto varies = [](const Steps& part) {
    return std::any_of(part.begin(), part.end(), [](const Step& step) {
      return step.operation == Operation::Column && step.column == columnOf(Name::States);
    });
  };
  const auto hoist = [&](Steps& part) {
    if (part.size() == 1 || varies(part)) return;
    const Step read{Operation::Column, 0, kNames.size() + perSubproblem.size()};
    perSubproblem.push_back(std::exchange(part, {read}));
  };

  std::vector<Steps> parts;
  for (const Step& step : formula) {
    if (step.operands() == 0) parts.emplace_back();
    if (step.operands() == 2) {
      Steps right = std::move(parts.back());
      parts.pop_back();
      Steps& left = parts.back();
      if (varies(left) || varies(right)) {
        hoist(left);
        hoist(right);
      }
      left.insert(left.end(), right.begin(), right.end());
    }
    parts.back().push_back(step);
  }
  hoist(parts.back());
  perLayer = std::move(parts.back());
  if (perLayer.size() == 3 && varies({perLayer[0]}) && perLayer[1].operation == Operation::Column &&
      !varies({perLayer[1]}) && perLayer[2].operation == Operation::Divide) {
    divisor = perLayer[1].column;
  }
}

const double* Evaluator::run(const Steps& steps, std::span<const Column> columns,
                             std::span<const Vertex> vertices) {
  if (stack_.size() <= steps.size()) stack_.resize(steps.size() + 1);
  std::size_t height = 0;
  for (const Step& step : steps) {
    height -= step.operands();
    double* left = stack_[height].data();
    const double* right = stack_[++height].data();
    const auto each = [&](auto result) {
      for (std::size_t row = 0; row < vertices.size(); ++row) left[row] = result(row);
    };
    const auto combine = [&](auto operation) {
      each([&](std::size_t row) { return operation(left[row], right[row]); });
    };
    switch (step.operation) {
      case Operation::Number:
        std::fill_n(left, vertices.size(), step.number);
        break;
      case Operation::Column:
        each([&, column = columns[step.column].data()](auto row) { return column[vertices[row]]; });
        break;
      case Operation::Negate:
        each([&](auto row) { return -left[row]; });
        break;
      case Operation::Sqrt:
        each([&](auto row) { return std::sqrt(left[row]); });
        break;
      case Operation::Power:
        each([&](auto row) { return power(left[row], static_cast<int>(step.number)); });
        break;
      case Operation::Add:
        combine(std::plus());
        break;
      case Operation::Subtract:
        combine(std::minus());
        break;
      case Operation::Multiply:
        combine(std::multiplies());
        break;
      case Operation::Divide:
        combine(std::divides());
        break;
      // As with the other operations, the result is no number if either operand is none.
      case Operation::Min:
        combine(
            [](double one, double other) { return one < other || std::isnan(one) ? one : other; });
        break;
      case Operation::Max:
        combine(
            [](double one, double other) { return one > other || std::isnan(one) ? one : other; });
        break;
    }
  }
  return stack_[0].data();
}

}  // namespace mwis::formula
