#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "formats/builder/input_error.hpp"
#include "formats/builder/text.hpp"

namespace mwis {

/// The words of a line. Control characters count as spaces.
class Fields {
 public:
  explicit Fields(std::string_view line, bool splitAtCommas = false)
      : at_(line.data()), end_(at_ + line.size()), comma_(splitAtCommas ? ',' : ' ') {
    skipSeparators();
  }

  bool empty() const { return at_ == end_; }
  std::string_view rest() const { return {at_, static_cast<std::size_t>(end_ - at_)}; }
  bool isComment() const { return !empty() && (*at_ == '#' || *at_ == '%'); }

  /// Empty once the line is used up.
  std::string_view next() {
    const char* start = at_;
    while (at_ != end_ && !separates(*at_)) ++at_;
    return wordFrom(start);
  }
  /// As next(), but a word in brackets or quotation marks may hold spaces. The marks are dropped.
  std::string_view nextQuoted();
  /// Throws InputError, naming `what` was expected, unless a run of digits comes next.
  std::uint64_t natural(const char* what) {
    const std::string_view word = next();
    if (const auto value = parseNatural(word)) return *value;
    refuseWord(what, word);
  }

  [[noreturn]] static void refuseWord(std::string_view what, std::string_view word);

 private:
  bool separates(char character) const {
    return static_cast<unsigned char>(character) <= ' ' || character == comma_;
  }
  void skipSeparators() {
    while (at_ != end_ && separates(*at_)) ++at_;
  }
  std::string_view wordFrom(const char* start) {
    const std::string_view word(start, at_ - start);
    skipSeparators();
    return word;
  }

  const char* at_;
  const char* end_;
  char comma_;
};

/// A cursor over the lines of a text, which end in LF, CRLF or CR. Copy it to look ahead.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  /// Returns false at the end of the text.
  bool next();
  /// Moves to the next line that is neither blank nor a # or % comment.
  bool nextContent();

  std::string_view line() const { return line_; }
  /// What follows the current line.
  std::string_view rest() const { return rest_; }
  /// Counted from 1, and 0 while the cursor is on no line.
  std::size_t number() const { return number_; }
  /// Whether the text stops in the middle of the current line.
  bool cutOff() const { return cutOff_; }

 private:
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
  bool cutOff_ = false;
};

}  // namespace mwis
