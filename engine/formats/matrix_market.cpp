#include <optional>
#include <string>

#include "formats/readers.hpp"
#include "formats/survey.hpp"

namespace mwis {

namespace {

struct Size {
  std::uint64_t vertices = 0;
  std::uint64_t entries = 0;
};

/// What stands above the first line of numbers.
struct Preamble {
  bool banner = false;
  bool array = false;
  std::string_view symmetry;
  std::optional<Size> commentedSize;
};

/// Leaves the cursor on the first line that is not a comment.
Preamble readPreamble(Lines& lines) {
  Preamble preamble;
  while (lines.next()) {
    const Fields whole(lines.line());
    std::string_view text = whole.rest();
    text.remove_prefix(std::min(text.find_first_not_of("%#"), text.size()));
    Fields fields(text);
    if (isKeyword(fields.next(), {"matrixmarket"})) {
      preamble.banner = true;
      fields.next();
      preamble.array = isKeyword(fields.next(), {"array"});
      fields.next();
      preamble.symmetry = fields.next();
    } else if (!whole.empty() && !whole.isComment()) {
      break;
    } else if (const auto numbers = smallRow(text); numbers.size() == 3) {
      if (numbers[0] == numbers[1]) preamble.commentedSize = {numbers[0], numbers[2]};
    }
  }
  return preamble;
}

void declareSquare(std::uint64_t rows, std::uint64_t columns, Builder& builder) {
  if (rows != columns) {
    refuse("the matrix has {} and {}, but an adjacency matrix is square",
           counted(rows, "row", "rows"), counted(columns, "column", "columns"));
  }
  builder.vertices().declare(rows);
}

/// Column by column: all of each, or its part from the diagonal down, or its part below that. The
/// banner's symmetry says which, so that an array cut short does not pass for a triangle.
void readArray(Lines& lines, std::string_view symmetry, Builder& builder) {
  const std::uint64_t size = builder.vertices().size();
  const std::uint64_t entries = Survey(lines).rows;
  const bool full = entries == size * size;
  const bool belowDiagonal =
      entries == size * (size - 1) / 2 && isKeyword(symmetry, {"", "skew-symmetric"});
  const bool fromDiagonal = entries == size * (size + 1) / 2 && !isKeyword(symmetry, {"general"});
  if (!full && !belowDiagonal && !fromDiagonal) {
    refuse("a matrix of this size cannot have {}; the file may be truncated",
           counted(entries, "entry", "entries"));
  }
  for (Vertex column = 0; column < size; ++column) {
    for (Vertex row = full ? 0 : column + belowDiagonal; row < size; ++row) {
      lines.nextContent();
      bool zero = true;
      for (Fields fields(lines.line()); !fields.empty() && !fields.isComment();) {
        const std::string_view part = fields.next();  // A complex entry has two.
        if (!isDecimal(part)) Fields::refuseWord("a number", part);
        zero = zero && isZero(part);
      }
      if (zero) continue;
      full ? builder.edges().addHalf(row, column) : builder.edges().add(row, column);
    }
  }
}

void readCoordinates(Lines& lines, Builder& builder) {
  VertexTable& vertices = builder.vertices();
  std::uint64_t zeros = 0;
  while (lines.nextContent()) {
    Fields fields(lines.line(), true);
    const Vertex row = vertices.numbered(fields.natural("a row number"));
    builder.edges().add(row, vertices.numbered(fields.natural("a column number")));
    if (fields.empty() || fields.isComment()) continue;
    builder.edges().ignoreWeights();
    zeros += isZero(fields.next()) && fields.empty();
  }
  builder.warnings().add(zeros, "entry is", "entries are", " stored as 0, and taken as edges");
}

}  // namespace

bool hasMatrixMarketBanner(Lines lines) { return readPreamble(lines).banner; }

bool isBareMatrixMarket(Lines lines) {
  const Lines start = lines;
  if (const auto size = readPreamble(lines).commentedSize) {
    const Survey body(start);
    if (body.rows == size->entries && body.fits(size->vertices)) return true;
  }
  const auto numbers = smallRow(lines.line());
  if (numbers.size() < 2 || numbers.size() > 3 || numbers[0] != numbers[1]) return false;
  const Survey body(lines);
  if (numbers.size() == 2) return body.mostColumns == 1;
  return body.fits(numbers[0]) && (body.rows == numbers[2] || body.mostColumns == 2);
}

void readMatrixMarket(Lines& lines, Builder& builder) {
  const Lines start = lines;
  const Preamble preamble = readPreamble(lines);
  const auto numbers = smallRow(lines.line());
  if (preamble.array || (numbers.size() == 2 && Survey(lines, 1).mostColumns == 1)) {
    if (numbers.size() < 2) refuse("expected the numbers of rows and columns");
    declareSquare(numbers[0], numbers[1], builder);
    return readArray(lines, preamble.symmetry, builder);
  }

  const auto& commented = preamble.commentedSize;
  if (numbers.size() == 3 &&
      (!commented || (numbers[0] == numbers[1] && Survey(lines).rows == numbers[2]))) {
    declareSquare(numbers[0], numbers[1], builder);
    builder.edges().expect(numbers[2]);
    return readCoordinates(lines, builder);
  }

  lines = start;
  if (!commented) {
    builder.warnings().add("the matrix has no size line, so it was read as an edge list");
    return readEdgeList(lines, builder);
  }
  builder.vertices().declare(commented->vertices);
  builder.edges().expect(commented->entries);
  builder.warnings().add("the size of the matrix was taken from a comment");
  readCoordinates(lines, builder);
}

}  // namespace mwis
