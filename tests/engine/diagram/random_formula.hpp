#pragma once

#include <array>
#include <cmath>
#include <functional>
#include <string>

#include "graph/random.hpp"

namespace mwis::test {

/// A vertex's states, weight, degree, neighbourhood weight, core number and index.
using Facts = std::array<double, 6>;

/// A formula's text and its meaning, made side by side with none of the engine's code.
struct RandomFormula {
  std::string text;
  std::function<double(const Facts&)> value;
  /// How tightly its outermost sign binds: 0 for a sum, 1 for a product, 2 for a power or a
  /// minus, and 3 for the rest.
  int tightness = 3;

  std::string within(int needed) const { return tightness < needed ? "(" + text + ")" : text; }
};

inline RandomFormula randomFormula(Random& random, int depth) {
  if (depth == 0 || random.chance(0.15)) {
    const std::array names{"states", "weight", "degree", "neighbourhoodWeight", "core", "index"};
    const std::uint32_t name = random.chance(0.3) ? 0 : random.below(9);
    if (name < names.size()) return {names[name], [=](const Facts& facts) { return facts[name]; }};
    const double number = random.below(9) / 4.0;
    return {std::to_string(number), [=](const Facts&) { return number; }};
  }
  const RandomFormula left = randomFormula(random, depth - 1);
  const RandomFormula right = randomFormula(random, depth - 1);
  const auto made = [&](const std::string& text, int tightness, double (*apply)(double, double)) {
    const auto value = [apply, first = left.value, second = right.value](const Facts& facts) {
      return apply(first(facts), second(facts));
    };
    return RandomFormula{text, value, tightness};
  };
  const std::string sum = left.text;
  const std::string product = left.within(1);
  const std::string both = "(" + left.text + ", " + right.text + ")";
  switch (random.below(10)) {
    case 0:
      return made(sum + " + " + right.within(1), 0, [](double a, double b) { return a + b; });
    case 1:
      return made(sum + "-" + right.within(1), 0, [](double a, double b) { return a - b; });
    case 2:
      return made(product + "*" + right.within(2), 1, [](double a, double b) { return a * b; });
    case 3:
      return made(product + " / " + right.within(2), 1, [](double a, double b) { return a / b; });
    case 4:
      return made("-" + left.within(2), 2, [](double a, double) { return -a; });
    case 5:
      return made(left.within(3) + "^3", 2, [](double a, double) { return a * a * a; });
    case 6:
      return made(left.within(3) + " ^ -2", 2, [](double a, double) { return 1 / (a * a); });
    case 7:
      return made("sqrt(" + left.text + ")", 3, [](double a, double) { return std::sqrt(a); });
    case 8:
      return made("min" + both, 3, [](double a, double b) {
        return std::isunordered(a, b) ? NAN : a < b ? a : b;
      });
    default:
      return made("max" + both, 3, [](double a, double b) {
        return std::isunordered(a, b) ? NAN : a > b ? a : b;
      });
  }
}

}  // namespace mwis::test
