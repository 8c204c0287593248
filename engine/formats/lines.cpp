#include "formats/lines.hpp"

namespace mwis {

std::string_view Fields::nextQuoted() {
  if (const auto end = rest().starts_with('(') ? rest().find(')') : 0;
      end > 0 && end < rest().size()) {
    const char* start = at_;
    at_ += end;
    while (at_ != end_ && !separates(*at_)) ++at_;
    return wordFrom(start);
  }
  if (empty() || *at_ != '"') return next();
  const std::string_view text = rest().substr(1);
  // A mark inside the word is either escaped or not followed by a space.
  for (std::size_t end = 0; end < text.size(); ++end) {
    if (text[end] != '"' || (end + 1 < text.size() && !separates(text[end + 1]))) continue;
    if (end > 0 && text[end - 1] == '\\' && text.find('"', end + 1) != text.npos) continue;
    at_ += end + 2;
    skipSeparators();
    return text.substr(0, end);
  }
  refuse("the quotation mark of {} is never closed", excerpt(text));
}

void Fields::refuseWord(std::string_view what, std::string_view word) {
  if (word.empty()) refuse("{} is missing", what);
  refuse("expected {}, but found {}", what, excerpt(word));
}

bool Lines::next() {
  if (rest_.empty()) {
    line_ = {};
    number_ = 0;
    return false;
  }
  std::size_t end = 0;
  while (end < rest_.size() && rest_[end] != '\n' && rest_[end] != '\r') ++end;
  line_ = rest_.substr(0, end);
  rest_.remove_prefix(end);
  ++number_;
  cutOff_ = rest_.empty();
  if (cutOff_) return true;

  std::size_t ending = 1;
  if (rest_.front() == '\r') {
    // CR CR LF is what Windows makes of CRLF when it is written as text once more.
    ending = rest_.starts_with("\r\n") ? 2 : rest_.starts_with("\r\r\n") ? 3 : 1;
  }
  rest_.remove_prefix(ending);
  return true;
}

bool Lines::nextContent() {
  while (next()) {
    const Fields fields(line_);
    if (!fields.empty() && !fields.isComment()) return true;
  }
  return false;
}

}  // namespace mwis
