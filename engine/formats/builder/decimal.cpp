#include "formats/builder/decimal.hpp"

#include <algorithm>
#include <cstdint>

#include "formats/builder/input_error.hpp"
#include "formats/builder/text.hpp"

namespace mwis {

namespace {

/// Well past what any floating-point number prints.
constexpr std::int64_t kLargestExponent = 9'999;

struct Parts {
  bool negative = false;
  std::string_view whole;
  std::string_view fraction;
  std::int64_t exponent = 0;

  std::int64_t length() const { return static_cast<std::int64_t>(whole.size() + fraction.size()); }
  int digit(std::size_t index) const {
    return (index < whole.size() ? whole[index] : fraction[index - whole.size()]) - '0';
  }
};

bool take(std::string_view& text, char wanted) {
  if (text.empty() || lowerCase(text.front()) != wanted) return false;
  text.remove_prefix(1);
  return true;
}

bool takeMinus(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

std::string_view takeDigits(std::string_view& text) {
  const auto digits =
      text.substr(0, std::find_if_not(text.begin(), text.end(), isDigit) - text.begin());
  text.remove_prefix(digits.size());
  return digits;
}

std::optional<Parts> split(std::string_view text) {
  Parts parts;
  parts.negative = takeMinus(text);
  parts.whole = takeDigits(text);
  if (take(text, '.')) parts.fraction = takeDigits(text);
  if (take(text, 'e')) {
    const bool negative = takeMinus(text);
    const auto size = parseNatural(takeDigits(text));
    if (!size) return std::nullopt;
    parts.exponent = static_cast<std::int64_t>(*size) * (negative ? -1 : 1);
  }
  if (parts.length() == 0 || !text.empty()) return std::nullopt;
  return parts;
}

/// Appends a digit to a magnitude, unless the result would be too large.
bool append(Weight& magnitude, int digit) {
  constexpr Weight kTenth = kLargestWeight / 10;
  if (magnitude > kTenth || (magnitude == kTenth && digit > kLargestWeight % 10)) return false;
  magnitude = (magnitude << 3) + (magnitude << 1) + digit;  // WebAssembly has no wide multiply.
  return true;
}

}  // namespace

bool isDecimal(std::string_view text) { return split(text).has_value(); }

bool isZero(std::string_view text) {
  const auto zeros = [](std::string_view digits) {
    return digits.find_first_not_of('0') == std::string_view::npos;
  };
  const auto parts = split(text);
  return parts && zeros(parts->whole) && zeros(parts->fraction);
}

Decimal parseDecimal(std::string_view text, std::optional<int> decimals) {
  const auto parts = split(text);
  if (!parts) refuse("the weight {} is not a finite number", excerpt(text));

  const std::int64_t point = static_cast<std::int64_t>(parts->whole.size()) + parts->exponent;
  std::int64_t kept = parts->length();
  bool roundUp = false;
  if (decimals && point + *decimals < kept) {
    kept = point + *decimals;
    roundUp = kept >= 0 && parts->digit(kept) >= 5;
  }
  // Rounding up turns trailing nines into zeros, which are dropped like any others.
  while (kept > 0 && parts->digit(kept - 1) == (roundUp ? 9 : 0)) --kept;
  if (kept <= 0 && !roundUp) return {};

  Weight magnitude = kept == 0 ? 1 : 0;
  for (std::int64_t index = 0; index < kept; ++index) {
    if (!append(magnitude, parts->digit(index) + (roundUp && index + 1 == kept))) {
      refuse("the weight {} is past the limit of 128 bits; --round N keeps only N decimals",
             excerpt(text));
    }
  }
  const std::int64_t exponent = point - kept;
  if (exponent > kLargestExponent || exponent < -kLargestExponent) {
    refuse("the exponent of the weight {} is past the limit of 9999", excerpt(text));
  }
  return {parts->negative ? -magnitude : magnitude, static_cast<int>(exponent)};
}

std::optional<Weight> scaled(Decimal number, int scale) {
  Weight magnitude = number.digits < 0 ? -number.digits : number.digits;
  for (int zeros = number.exponent + scale; zeros > 0 && magnitude > 0; --zeros) {
    if (!append(magnitude, 0)) return std::nullopt;
  }
  return number.digits < 0 ? -magnitude : magnitude;
}

std::string formatDecimal(Weight value, int scale) {
  constexpr std::uint64_t kChunk = 1'000'000'000'000'000'000;
  std::string text;
  Weight rest = value < 0 ? -value : value;
  for (; rest >= kChunk; rest /= kChunk) {
    text.insert(0, std::to_string(kChunk + static_cast<std::uint64_t>(rest % kChunk)), 1);
  }
  text.insert(0, std::to_string(static_cast<std::uint64_t>(rest)));

  if (const auto decimals = static_cast<std::size_t>(scale); decimals > 0) {
    if (text.size() <= decimals) text.insert(0, decimals + 1 - text.size(), '0');
    text.insert(text.size() - decimals, 1, '.');
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
  }
  return text.insert(0, value < 0, '-');
}

}  // namespace mwis
