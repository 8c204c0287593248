#include <optional>

#include "formats/readers.hpp"
#include "formats/survey.hpp"

namespace mwis {

namespace {

/// "n m [fmt [ncon]]", where fmt's three digits stand for sizes, vertex weights and edge weights.
struct Header {
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  bool sizes = false;
  std::uint64_t weights = 0;
  bool edgeWeights = false;
};

std::optional<Header> readHeader(Lines& lines) {
  if (!lines.nextContent() || lines.line().find(',') != std::string_view::npos) return std::nullopt;
  auto numbers = smallRow(lines.line());
  if (numbers.size() < 2) return std::nullopt;
  numbers.resize(4, 0);
  const std::uint64_t flags = numbers[2];
  if (flags > 111 || flags / 10 % 10 > 1 || flags % 10 > 1) return std::nullopt;
  const std::uint64_t weights = flags / 10 % 10 == 1 ? std::max<std::uint64_t>(numbers[3], 1) : 0;
  return Header{numbers[0], numbers[1], flags >= 100, weights, flags % 10 == 1};
}

/// Returns how many edge weights it passed over.
std::uint64_t readRow(Fields fields, Vertex vertex, const Header& header, Builder& builder) {
  if (fields.empty()) return 0;
  if (header.sizes) fields.natural("the vertex's size");
  for (std::uint64_t index = 0; index < header.weights; ++index) {
    if (fields.empty()) refuse("a vertex weight is missing");
    const std::string_view weight = fields.next();
    if (index == 0) builder.weigh(vertex, weight);
  }

  std::uint64_t edgeWeights = 0;
  while (!fields.empty() && !fields.isComment()) {
    const std::uint64_t id = fields.natural("a neighbour's number");
    if (id == 0) refuse("a neighbour is 0, but METIS numbers vertices from 1");
    builder.edges().addHalf(vertex, builder.vertices().numbered(id));
    if (!header.edgeWeights) continue;
    const std::string_view weight = fields.next();
    if (!isDecimal(weight)) Fields::refuseWord("an edge weight", weight);
    ++edgeWeights;
  }
  return edgeWeights;
}

bool readsAsSymmetric(Lines lines) {
  try {
    Builder trial({.weights = WeightRule::Unit});
    readMetis(lines, trial);
    return trial.edges().symmetric();
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

bool isMetis(Lines lines) {
  const Lines start = lines;
  const auto header = readHeader(lines);
  if (!header) return false;
  const Survey body(lines, 2 * header->vertices);
  const bool enoughLines = body.rows + body.blanks >= header->vertices;
  if (body.rows == 0) return enoughLines && header->edges == 0;

  const std::uint64_t expectedFields =
      body.rows * (header->sizes + header->weights) + header->edges * (header->edgeWeights ? 4 : 2);
  const bool fewEnough = body.rows <= header->vertices;
  if (fewEnough && body.fields == expectedFields && readsAsSymmetric(start)) return true;

  // What is left is flawed, and METIS only if its shape rules out a list of edges.
  if (!body.numbered && header->weights == 0) return false;
  if (body.fewestColumns == body.mostColumns) return body.mostColumns == 1 && fewEnough;
  if (fewEnough && enoughLines) return true;
  return body.rows <= 2 * header->vertices &&
         (body.mostColumns > body.fewestColumns + 1 || (fewEnough && body.fewestColumns == 1));
}

void readMetis(Lines& lines, Builder& builder) {
  const auto header = readHeader(lines);
  if (!header) refuse("expected the header \"n m [fmt [ncon]]\", where fmt has the digits 0 and 1");
  builder.vertices().declare(header->vertices);
  builder.edges().expect(header->edges);

  // A blank line is an isolated vertex, unless the other lines already make up the count.
  const bool blanksCount = Survey(lines).rows < header->vertices;
  Vertex vertex = 0;
  std::uint64_t edgeWeights = 0;
  while (lines.next()) {
    const Fields fields(lines.line());
    const bool complete = vertex == header->vertices;
    if (fields.isComment() || (fields.empty() && (complete || !blanksCount))) continue;
    if (complete) {
      refuse("there are more lines than the header's {}; a blank line counts as one",
             counted(header->vertices, "vertex", "vertices"));
    }
    edgeWeights += readRow(fields, vertex++, *header, builder);
  }
  builder.edges().ignoreWeights((edgeWeights + 1) / 2);
  builder.warnings().add(header->vertices - vertex, "vertex has", "vertices have",
                         " no line; the file may be truncated");
}

}  // namespace mwis
