#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace mwis::formula {

/// A number, a word or a single sign of a formula.
struct Token {
  enum class Kind { End, Number, Word, Sign };

  Kind kind = Kind::End;
  std::string_view text;
  std::size_t start = 0;

  std::size_t end() const { return start + text.size(); }
  /// For messages: the text in quotes, and where it is.
  std::string placed() const;
  /// Of a Number. It is not finite if the text has two points, or is out of range.
  double value() const;
};

/// The first token at or after a position.
Token tokenAt(std::string_view formula, std::size_t position);

/// The word that takes the fewest edits to become `wrong`, if those are few; otherwise empty.
std::string_view nearestWord(std::string_view wrong, std::span<const std::string_view> words);

}  // namespace mwis::formula
