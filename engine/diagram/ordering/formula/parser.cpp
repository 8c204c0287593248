#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "diagram/ordering/formula/formula.hpp"
#include "diagram/ordering/formula/tokens.hpp"

namespace mwis::formula {
namespace {

constexpr std::array<std::string_view, 3> kFunctions = {"sqrt", "min", "max"};

/// Recursive descent, with a function for each level of precedence.
class Parser {
 public:
  explicit Parser(std::string_view text) : text_(text), token_(tokenAt(text, 0)) {}

  Steps whole() && {
    sum();
    if (token_.text == ")") fail("Nothing opens the " + token_.placed(), token_);
    if (token_.kind != Token::Kind::End) expected("+, -, *, / or ^");
    return std::move(steps_);
  }

 private:
  void sum() {
    product();
    while (token_.text == "+" || token_.text == "-") {
      const Operation operation = take().text == "+" ? Operation::Add : Operation::Subtract;
      product();
      steps_.push_back({operation});
    }
  }

  void product() {
    factor();
    while (token_.text == "*" || token_.text == "/") {
      const Operation operation = take().text == "*" ? Operation::Multiply : Operation::Divide;
      factor();
      steps_.push_back({operation});
    }
  }

  /// As in mathematics, -x^2 is -(x^2).
  void factor() {
    const bool negative = takeSigns();
    operand();
    if (accept("^")) steps_.push_back({Operation::Power, exponent()});
    if (token_.text == "^")
      fail("Brackets must say what the " + token_.placed() + " raises", token_);
    if (negative) steps_.push_back({Operation::Negate});
  }

  double exponent() {
    const Token first = token_;
    const bool bracketed = accept("(");
    const double sign = takeSigns() ? -1 : 1;
    const double size = token_.kind == Token::Kind::Number ? token_.value() : NAN;
    if (size != std::floor(size) || size > kLargestExponent) {
      const std::string largest = std::to_string(kLargestExponent);
      expected("a whole exponent from -" + largest + " to " + largest);
    }
    take();
    if (bracketed) close(first, "\")\" after a whole exponent");
    return sign * size;
  }

  void operand() {
    if (token_.kind == Token::Kind::Word) return word(take());
    if (token_.text == "(") return bracket(std::nullopt);
    if (token_.kind != Token::Kind::Number) expected("a number, a name or \"(\"");
    if (!std::isfinite(token_.value())) fail(token_.placed() + " is not a usable number", token_);
    steps_.push_back({Operation::Number, take().value()});
  }

  void word(const Token& word) {
    const auto column = std::find(kNames.begin(), kNames.end(), word.text) - kNames.begin();
    if (column < std::ssize(kNames)) {
      return steps_.push_back({Operation::Column, 0, static_cast<std::size_t>(column)});
    }
    if (std::count(kFunctions.begin(), kFunctions.end(), word.text) == 0) unknown(word);
    if (token_.text != "(") expected("\"(\" after " + std::string(word.text));
    if (word.text != "sqrt") return bracket(word.text == "min" ? Operation::Min : Operation::Max);
    bracket(std::nullopt);
    steps_.push_back({Operation::Sqrt});
  }

  /// One value, or two and more that an operation folds into one.
  void bracket(std::optional<Operation> fold) {
    const Token opening = take();
    if (++depth_ > kDeepestNesting) {
      fail("The " + opening.placed() + " is past the limit of " + std::to_string(kDeepestNesting) +
               " nested brackets",
           opening);
    }
    sum();
    if (fold && token_.text != ",") expected("\",\" and a second value");
    while (fold && accept(",")) {
      sum();
      steps_.push_back({*fold});
    }
    close(opening, "+, -, *, /, ^ or \")\"");
    --depth_;
  }

  void close(const Token& opening, const std::string& wanted) {
    if (token_.kind == Token::Kind::End) fail("Nothing closes the " + opening.placed(), opening);
    if (!accept(")")) expected(wanted);
  }

  /// Returns whether they negate.
  bool takeSigns() {
    bool negative = false;
    while (token_.text == "-" || token_.text == "+") negative ^= take().text == "-";
    return negative;
  }

  Token take() { return std::exchange(token_, tokenAt(text_, token_.end())); }

  bool accept(std::string_view sign) {
    if (token_.text != sign) return false;
    take();
    return true;
  }

  [[noreturn]] void unknown(const Token& word) const {
    const bool called = token_.text == "(";
    const auto known = called ? std::span<const std::string_view>(kFunctions) : kNames;
    std::string advice = "choose from ";
    for (const std::string_view name : known)
      advice.append(name).append(name == known.back() ? "" : ", ");
    const std::string_view nearest = nearestWord(word.text, known);
    if (!nearest.empty()) advice = "did you mean " + std::string(nearest) + "?";
    fail((called ? "Unknown function " : "Unknown name ") + word.placed() + "; " + advice, word);
  }

  [[noreturn]] void expected(const std::string& wanted) const {
    fail("Expected " + wanted + ", but found " + token_.placed(), token_);
  }

  [[noreturn]] static void fail(const std::string& message, const Token& token) {
    throw Error(message, token.start, token.end());
  }

  std::string_view text_;
  Token token_;
  Steps steps_;
  int depth_ = 0;
};

}  // namespace

Steps parse(std::string_view text) {
  if (text.size() > kLongest) {
    throw Error(
        "The formula is longer than the limit of " + std::to_string(kLongest) + " characters",
        kLongest, text.size());
  }
  return Parser(text).whole();
}

}  // namespace mwis::formula
