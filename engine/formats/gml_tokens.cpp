#include "formats/gml_tokens.hpp"

#include <array>
#include <charconv>
#include <utility>

namespace mwis {

namespace {

/// The character that stands between & and ;, or 0.
unsigned entity(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char>, 5> kNamed{
      {{"amp", '&'}, {"quot", '"'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}}};
  for (const auto& [known, character] : kNamed) {
    if (name == known) return character;
  }
  if (!name.starts_with('#')) return 0;
  const bool hexadecimal = name.starts_with("#x");
  unsigned code = 0;
  std::from_chars(name.data() + 1 + hexadecimal, name.data() + name.size(), code,
                  hexadecimal ? 16 : 10);
  return code <= 0x10FFFF ? code : 0;
}

void appendUtf8(std::string& text, unsigned code) {
  const int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  constexpr std::array<unsigned, 4> kLead{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(kLead[following] | code >> (6 * following));
  for (int part = following - 1; part >= 0; --part) {
    text += static_cast<char>(0x80 | (code >> (6 * part) & 0x3F));
  }
}

}  // namespace

std::string_view GmlTokens::next() {
  for (rest_ = Fields(rest_).rest(); rest_.empty() || rest_.front() == '#';) {
    if (!lines_.nextContent()) return {};
    rest_ = Fields(lines_.line()).rest();
  }
  if (rest_.front() == '"') return takeString();
  const auto* end = std::find_if(rest_.begin(), rest_.end(), [](unsigned char character) {
    return character <= ' ' || character == '[' || character == ']' || character == '"';
  });
  const std::string_view token = rest_.substr(0, std::max<std::size_t>(end - rest_.begin(), 1));
  rest_.remove_prefix(token.size());
  return token;
}

std::string_view GmlTokens::takeString() {
  const Lines opening = lines_;
  const char* start = rest_.data();
  rest_.remove_prefix(1);
  while (rest_.find('"') == std::string_view::npos) {
    if (!lines_.next()) {
      lines_ = opening;
      refuse("a quotation mark is never closed");
    }
    rest_ = lines_.line();
  }
  rest_.remove_prefix(rest_.find('"') + 1);
  return {start, static_cast<std::size_t>(rest_.data() - start)};
}

std::string_view GmlTokens::nextKey(unsigned depth) {
  const std::string_view key = next();
  if (key.empty() && depth > 0) refuse("a list is never closed; the file may be truncated");
  if (key == "]" && depth > 0) return {};
  if (key == "]" || key == "[" || key.starts_with('"')) Fields::refuseWord("a key", key);
  return key;
}

std::string_view GmlTokens::nextValue(std::string_view key) {
  const std::string_view value = next();
  if (value.empty() || value == "]") refuse("the value of {} is missing", excerpt(key));
  return value;
}

void GmlTokens::skipList(unsigned depth) {
  if (depth > kDeepestNesting) refuse("the nesting is past the limit of 100 levels");
  forEachEntry(depth, [](std::string_view, std::string_view) { return false; });
}

std::string gmlText(std::string_view value) {
  if (value.starts_with('"')) value = value.substr(1, value.size() - 2);
  std::string text;
  while (!value.empty()) {
    const auto end = value.front() == '&' ? value.substr(0, 10).find(';') : value.npos;
    const unsigned code = end == value.npos ? 0 : entity(value.substr(1, end - 1));
    code == 0 ? text.push_back(value.front()) : appendUtf8(text, code);
    value.remove_prefix(code == 0 ? 1 : end + 1);
  }
  return text;
}

}  // namespace mwis
