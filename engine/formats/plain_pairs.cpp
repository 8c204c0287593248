#include "formats/plain_pairs.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "formats/lines.hpp"

namespace mwis {

namespace {

using Ends = std::array<std::string_view, 2>;

bool isBlank(char character) { return static_cast<unsigned char>(character) <= ' '; }

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && isBlank(text.front())) text.remove_prefix(1);
  while (!text.empty() && isBlank(text.back())) text.remove_suffix(1);
  return text;
}

/// Takes the next cell off the line. Nothing if it has escapes, or marks that join words.
std::optional<std::string_view> takeCell(std::string_view& line, char delimiter) {
  const bool spaced = delimiter == ' ';
  while (!line.empty() && (line.front() == ' ' || (spaced && line.front() == '\t'))) {
    line.remove_prefix(1);
  }
  const bool quoted = line.starts_with('"');
  std::size_t end = quoted;
  for (; end < line.size() && line[end] != (quoted ? '"' : delimiter); ++end) {
    const char next = line[end];
    if (spaced && !quoted && next == '\t') break;
    if (static_cast<unsigned char>(next) < ' ' || next == '\\') return std::nullopt;
    if (spaced && !quoted && std::string_view("({,#%").find(next) != line.npos) return std::nullopt;
  }
  const std::string_view cell = line.substr(quoted, end - quoted);
  if (quoted && (end++ == line.size() || (end < line.size() && line[end] != delimiter))) {
    return std::nullopt;
  }
  line.remove_prefix(std::min(end + 1, line.size()));
  return spaced ? cell : trimmed(cell);
}

std::optional<Ends> endsIn(std::string_view line, const PairColumns& columns) {
  if (Fields(line).isComment()) return std::nullopt;
  Ends ends;
  for (std::size_t column = 0; !line.empty(); ++column) {
    const auto cell = takeCell(line, columns.delimiter);
    if (!cell || (column >= columns.width && !cell->empty())) return std::nullopt;
    if (column == columns.from) ends[0] = *cell;
    if (column == columns.to) ends[1] = *cell;
  }
  for (const std::string_view end : ends) {
    const auto& reserved = columns.reserved;
    if (end.empty() || std::count(reserved.begin(), reserved.end(), end) > 0) return std::nullopt;
  }
  return ends;
}

}  // namespace

Taken addPlainPairs(std::string_view text, const PairColumns& columns, Builder& builder) {
  Taken taken;
  for (Lines lines(text); lines.next();) {
    const auto ends = endsIn(lines.line(), columns);
    if (!ends) break;
    const Vertex from = builder.vertices().named((*ends)[0]);
    builder.edges().add(from, builder.vertices().named((*ends)[1]));
    taken = {lines.number(), text.size() - lines.rest().size()};
  }
  return taken;
}

}  // namespace mwis
