#include <bit>
#include <optional>

#include "formats/readers.hpp"

namespace mwis {

namespace {

/// Six bits to a character, the highest first.
class Bits {
 public:
  explicit Bits(std::string_view text) : text_(text) {}

  std::uint64_t left() const { return std::uint64_t{6} * text_.size() - used_; }
  std::uint64_t take(unsigned count) {
    std::uint64_t value = 0;
    for (; count > 0; --count, ++used_) {
      value = value << 1 | ((text_[used_ / 6] - '?') >> (5 - used_ % 6) & 1);
    }
    return value;
  }

  /// In one character, or in three after one "~", or in six after two.
  std::optional<std::uint64_t> takeSize() {
    const unsigned marks = text_.starts_with("~~") ? 2 : text_.starts_with('~');
    const unsigned width = marks == 0 ? 6 : 18 * marks;
    if (left() < 6 * marks + width) return std::nullopt;
    take(6 * marks);
    return take(width);
  }

 private:
  std::string_view text_;
  std::uint64_t used_ = 0;
};

struct Encoded {
  bool header = false;
  bool sparse = false;
  /// Whether the line is one word of the encoding's characters.
  bool wellFormed = false;
  std::string_view body;
};

Encoded firstGraph(Lines& lines) {
  Encoded encoded;
  while (encoded.body.empty() && lines.nextContent()) {
    Fields fields(lines.line());
    encoded.body = fields.next();
    encoded.wellFormed = fields.empty();
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<"}) {
      if (!isKeyword(encoded.body.substr(0, header.size()), {header})) continue;
      encoded.header = true;
      encoded.body.remove_prefix(header.size());
    }
  }
  encoded.sparse = encoded.body.starts_with(':');
  encoded.body.remove_prefix(encoded.sparse);
  for (const char character : encoded.body) {
    encoded.wellFormed = encoded.wellFormed && character >= '?' && character <= '~';
  }
  return encoded;
}

bool hasBitForEachPair(const Bits& bits, std::uint64_t size) {
  return size <= kMostVertices && bits.left() == (size * (size - 1) / 2 + 5) / 6 * 6;
}

void readDense(Bits& bits, Vertex size, EdgeTable& edges) {
  if (!hasBitForEachPair(bits, size)) {
    refuse("the line has the wrong length for {}; it may be truncated",
           counted(size, "vertex", "vertices"));
  }
  for (Vertex to = 1; to < size; ++to) {
    for (Vertex from = 0; from < to; ++from) {
      if (bits.take(1) == 1) edges.add(from, to);
    }
  }
}

void readSparse(Bits& bits, Vertex size, EdgeTable& edges) {
  if (size == 0) return;
  const unsigned width = std::bit_width(size - 1);
  for (Vertex current = 0; bits.left() > width;) {
    current += bits.take(1);
    const auto other = static_cast<Vertex>(bits.take(width));
    if (current >= size || other >= size) break;  // Padding.
    if (other > current) {
      current = other;
    } else {
      edges.add(other, current);
    }
  }
}

}  // namespace

bool isGraph6(Lines lines) {
  const Encoded encoded = firstGraph(lines);
  if (encoded.sparse || encoded.header) return !encoded.sparse;
  Bits bits(encoded.body);
  const auto size = encoded.wellFormed ? bits.takeSize() : std::nullopt;
  if (!size || !hasBitForEachPair(bits, *size)) return encoded.body.starts_with("~?");
  // A short word such as a title has the right length by chance, but what follows it will differ.
  const Encoded second = firstGraph(lines);
  return second.body.empty() || second.wellFormed;
}

bool isSparse6(Lines lines) {
  const Encoded encoded = firstGraph(lines);
  return encoded.sparse && (encoded.header || encoded.wellFormed);
}

void readGraph6(Lines& lines, Builder& builder) {
  const Encoded encoded = firstGraph(lines);
  if (!encoded.wellFormed) refuse("graph6 and sparse6 have only the characters from ? to ~");
  Bits bits(encoded.body);
  const auto size = bits.takeSize();
  if (!size) refuse("the number of vertices is missing");
  builder.vertices().declare(*size, 0);
  (encoded.sparse ? readSparse : readDense)(bits, builder.vertices().size(), builder.edges());
}

}  // namespace mwis
