#pragma once

#include <string>
#include <string_view>

#include "formats/lines.hpp"

namespace mwis {

/// Splits GML into brackets, words and strings, passing over comments.
class GmlTokens {
 public:
  explicit GmlTokens(Lines& lines) : lines_(lines) {}

  /// Empty at the end of the text. A string keeps its quotation marks.
  std::string_view next();

  /// Calls visit(key, value) for each entry up to the bracket that closes the current list, or the
  /// end of the text at depth 0. A nested list has the value "[", and is skipped unless the visitor
  /// reads it and returns true.
  template <typename Visit>
  void forEachEntry(unsigned depth, Visit visit) {
    for (std::string_view key; !(key = nextKey(depth)).empty();) {
      const std::string_view value = nextValue(key);
      if (!visit(key, value) && value == "[") skipList(depth + 1);
    }
  }

 private:
  std::string_view nextKey(unsigned depth);
  std::string_view nextValue(std::string_view key);
  std::string_view takeString();
  void skipList(unsigned depth);

  Lines& lines_;
  std::string_view rest_;
};

/// A value without its quotation marks, and with characters such as &#233; spelled out.
std::string gmlText(std::string_view value);

}  // namespace mwis
