#pragma once

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>

namespace mwis {

inline bool isDigit(char character) { return character >= '0' && character <= '9'; }

inline bool allDigits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), isDigit);
}

/// The value of a run of digits. One too long to hold comes back as 10^18, past every limit.
inline std::optional<std::uint64_t> parseNatural(std::string_view text) {
  constexpr std::uint64_t kCeiling = 1'000'000'000'000'000'000;
  if (text.empty()) return std::nullopt;
  std::uint64_t value = 0;
  for (const char character : text) {
    if (!isDigit(character)) return std::nullopt;
    value = std::min(value * 10 + (character - '0'), kCeiling);
  }
  return value;
}

inline char lowerCase(char character) {
  return character >= 'A' && character <= 'Z' ? static_cast<char>(character + 32) : character;
}

/// Whether the text is one of these lower-case keywords, in either case.
bool isKeyword(std::string_view text, std::initializer_list<std::string_view> keywords);

}  // namespace mwis
