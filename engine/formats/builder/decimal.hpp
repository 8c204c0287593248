#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "graph/weight.hpp"

namespace mwis {

/// Exactly digits * 10^exponent. Trailing zeros count towards the exponent.
struct Decimal {
  Weight digits = 0;
  int exponent = 0;
};

/// Whether the text has the form of a finite number, such as -12, .5 or 4e+20.
bool isDecimal(std::string_view text);
/// Whether the text is some spelling of zero.
bool isZero(std::string_view text);

/// Rounds half away from zero if `decimals` is given, and otherwise not at all. Throws InputError
/// for what is not a finite number or has too many digits.
Decimal parseDecimal(std::string_view text, std::optional<int> decimals = std::nullopt);

/// The number times 10^scale, or nothing if that is not a Weight. The scale must clear its point.
std::optional<Weight> scaled(Decimal number, int scale);

/// value / 10^scale, with no exponent and no trailing zeros.
std::string formatDecimal(Weight value, int scale);

}  // namespace mwis
