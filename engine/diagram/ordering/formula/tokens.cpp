#include "diagram/ordering/formula/tokens.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

#include "diagram/ordering/formula/formula.hpp"

namespace mwis::formula {
namespace {

// Not those of <cctype>, which depend on the locale.
bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }
char lowerCase(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}
bool isLetter(char letter) { return lowerCase(letter) >= 'a' && lowerCase(letter) <= 'z'; }
bool isSpace(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }
bool continuesCharacter(char byte) { return (byte & 0xc0) == 0x80; }

std::size_t editsBetween(std::string_view first, std::string_view second) {
  std::vector<std::size_t> edits(second.size() + 1);
  std::iota(edits.begin(), edits.end(), 0);
  for (const char letter : first) {
    std::size_t diagonal = edits[0]++;
    for (std::size_t next = 1; next < edits.size(); ++next) {
      const std::size_t replaced = diagonal + (lowerCase(letter) != lowerCase(second[next - 1]));
      diagonal =
          std::exchange(edits[next], std::min({replaced, edits[next] + 1, edits[next - 1] + 1}));
    }
  }
  return edits.back();
}

}  // namespace

std::string Token::placed() const {
  if (kind == Kind::End) return "the end of the formula";
  const bool control = static_cast<unsigned char>(text[0]) < ' ' || text[0] == '\x7f';
  return (control ? "a control code" : '"' + std::string(text) + '"') + " at character " +
         std::to_string(start + 1);
}

/// Not std::strtod, for which the point depends on the locale.
double Token::value() const {
  constexpr int kOutOfRange = 999;
  const std::string_view digits = text.substr(0, text.find_first_of("eE"));
  const std::size_t point = digits.find('.');
  if (point != digits.rfind('.')) return std::numeric_limits<double>::quiet_NaN();
  double whole = 0;
  for (const char digit : digits) whole = isDigit(digit) ? 10 * whole + (digit - '0') : whole;
  int exponent = 0;
  for (const char digit : text.substr(digits.size())) {
    if (isDigit(digit)) exponent = std::min(10 * exponent + (digit - '0'), kOutOfRange);
  }
  if (text.find('-') != std::string_view::npos) exponent = -exponent;
  if (point != std::string_view::npos) exponent -= static_cast<int>(digits.size() - point - 1);
  return exponent < 0 ? whole / power(10, -exponent) : whole * power(10, exponent);
}

Token tokenAt(std::string_view formula, std::size_t position) {
  const auto at = [&](std::size_t index) { return index < formula.size() ? formula[index] : '\0'; };
  while (isSpace(at(position))) ++position;
  if (position >= formula.size()) return {Token::Kind::End, {}, formula.size()};

  std::size_t end = position + 1;
  Token::Kind kind = Token::Kind::Sign;
  if (isLetter(at(position))) {
    kind = Token::Kind::Word;
    while (isLetter(at(end)) || isDigit(at(end)) || at(end) == '_') ++end;
  } else if (isDigit(at(position)) || (at(position) == '.' && isDigit(at(end)))) {
    kind = Token::Kind::Number;
    while (isDigit(at(end)) || at(end) == '.') ++end;
    const std::size_t exponent = end + 1 + (at(end + 1) == '-' || at(end + 1) == '+');
    if (lowerCase(at(end)) == 'e' && isDigit(at(exponent))) {
      for (end = exponent; isDigit(at(end));) ++end;
    }
  } else {
    while (continuesCharacter(at(end))) ++end;
  }
  return {kind, formula.substr(position, end - position), position};
}

std::string_view nearestWord(std::string_view wrong, std::span<const std::string_view> words) {
  std::string_view nearest;
  std::size_t fewest = std::min<std::size_t>(wrong.size() / 3, 3) + 1;
  for (const std::string_view word : words) {
    const std::size_t edits = editsBetween(wrong, word);
    if (edits >= fewest) continue;
    fewest = edits;
    nearest = word;
  }
  return nearest;
}

}  // namespace mwis::formula
