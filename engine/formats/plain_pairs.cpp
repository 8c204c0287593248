#include "formats/plain_pairs.hpp"

#include <algorithm>
#include <array>

#include "formats/builder/named_edges.hpp"

namespace mwis {

namespace {

bool isBlank(char character) { return static_cast<unsigned char>(character) <= ' '; }

/// A cursor over the cells of a text, which gives up at escapes and at marks that join words.
class PlainCells {
 public:
  PlainCells(std::string_view text, char delimiter)
      : at_(text.data()), end_(at_ + text.size()), delimiter_(delimiter) {
    std::fill(stops_.begin(), stops_.begin() + ' ', true);
    for (const char mark : std::string_view(spaced() ? "\\({,#%" : "\\"))
      stops_[static_cast<unsigned char>(mark)] = true;
    stops_[static_cast<unsigned char>(delimiter)] = true;
  }

  std::size_t left() const { return end_ - at_; }
  bool atRemark() {
    skipBlanks();
    return peek() == '#' || peek() == '%';
  }

  /// Moves past the line's end, if that comes next.
  bool endLine() {
    if (peek() != '\n' && peek() != '\r') return false;
    // A second CR is what Windows makes of CRLF when it is written as text once more.
    const std::string_view rest(at_, left());
    at_ += rest.starts_with("\r\n") ? 2 : rest.starts_with("\r\r\n") ? 3 : !rest.empty();
    return true;
  }

  /// Returns false at anything unusual.
  bool take(std::string_view& cell) {
    skipBlanks();
    const bool quoted = peek() == '"';
    const char* start = at_ + quoted;
    const char* stop = start;
    if (quoted) {
      while (stop != end_ && *stop != '"' && *stop != '\\' && (*stop == ' ' || !isBlank(*stop)))
        ++stop;
      if (stop == end_ || *stop != '"') return false;
    } else {
      while (stop != end_ && !stops_[static_cast<unsigned char>(*stop)]) ++stop;
    }
    at_ = stop + quoted;
    while (!spaced() && start != stop && *start == ' ') ++start;
    while (!spaced() && start != stop && stop[-1] == ' ') --stop;
    cell = {start, static_cast<std::size_t>(stop - start)};
    const char next = peek();
    if (next != delimiter_ && !(spaced() && next == '\t')) return next == '\n' || next == '\r';
    ++at_;
    return true;
  }

 private:
  bool spaced() const { return delimiter_ == ' '; }
  char peek() const { return at_ == end_ ? '\n' : *at_; }
  void skipBlanks() {
    while (peek() == ' ' || (spaced() && peek() == '\t')) ++at_;
  }

  const char* at_;
  const char* end_;
  char delimiter_;
  /// The bytes at which a cell without quotation marks ends.
  std::array<bool, 256> stops_{};
};

}  // namespace

Taken addPlainPairs(std::string_view text, const PairColumns& columns, Builder& builder) {
  const auto& reserved = columns.reserved;
  std::array<bool, 256> startsReserved{};
  for (const std::string& word : reserved)
    startsReserved[static_cast<unsigned char>(word[0])] = true;
  const auto isLabel = [&](std::string_view cell) {
    return !cell.empty() && !(startsReserved[static_cast<unsigned char>(cell[0])] &&
                              std::count(reserved.begin(), reserved.end(), cell) > 0);
  };

  Taken taken;
  NamedEdges edges(builder);
  for (PlainCells cells(text, columns.delimiter); cells.left() > 0 && !cells.atRemark();) {
    std::string_view from;
    std::string_view to;
    bool plain = true;
    for (std::size_t column = 0; plain && !cells.endLine(); ++column) {
      std::string_view cell;
      plain = cells.take(cell) && (column < columns.width || cell.empty());
      if (column == columns.from) from = cell;
      if (column == columns.to) to = cell;
    }
    if (!plain || !isLabel(from) || !isLabel(to)) break;
    edges.add(from, to);
    taken = {taken.lines + 1, text.size() - cells.left()};
  }
  edges.flush();
  return taken;
}

}  // namespace mwis
