#include <bit>
#include <optional>
#include <string>

#include "formats/readers.hpp"

namespace mwis {

namespace {

/// Moves past the first line, which gives the preamble's length.
std::optional<std::uint64_t> preambleLength(Lines& lines) {
  if (!lines.next()) return std::nullopt;
  Fields fields(lines.line());
  const auto length = parseNatural(fields.next());
  return fields.empty() ? length : std::nullopt;
}

/// Row i holds the bits of columns 0 to i, the first in the highest place.
void readRows(std::string_view bits, Builder& builder) {
  VertexTable& vertices = builder.vertices();
  for (Vertex row = 0; row < vertices.size(); ++row) {
    const std::size_t length = row / 8 + 1;
    if (bits.size() < length) {
      refuse("the data ends in row {} of {}; the file may be truncated", std::to_string(row + 1),
             std::to_string(vertices.size()));
    }
    const Vertex vertex = vertices.numbered(row + 1);
    for (std::size_t index = 0; index < length; ++index) {
      for (unsigned byte = static_cast<unsigned char>(bits[index]); byte != 0; byte &= byte - 1) {
        const Vertex column = index * 8 + 7 - std::countr_zero(byte);
        if (column <= row) builder.edges().add(column, vertex);
      }
    }
    bits.remove_prefix(length);
  }
  if (!Fields(bits).empty()) {
    refuse("there is data after the last row; the file may have been converted as text");
  }
}

}  // namespace

bool isDimacsBinary(Lines lines) {
  const auto length = preambleLength(lines);
  if (!length) return false;
  const auto size = std::min<std::uint64_t>(*length, lines.rest().size());
  return isDimacs(Lines(lines.rest().substr(0, size)));
}

void readDimacsBinary(Lines& lines, Builder& builder) {
  const std::string_view content = lines.rest();
  const auto length = preambleLength(lines);
  if (!length) refuse("expected the length of the preamble");
  if (*length > lines.rest().size()) refuse("the preamble is cut short; the file may be truncated");
  const std::string_view bits = lines.rest().substr(*length);

  lines = Lines(content.substr(0, content.size() - bits.size()));
  lines.next();
  readDimacs(lines, builder);
  readRows(bits, builder);
}

}  // namespace mwis
