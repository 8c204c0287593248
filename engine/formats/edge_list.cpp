#include <optional>
#include <string>
#include <vector>

#include "formats/builder/named_edges.hpp"
#include "formats/readers.hpp"
#include "formats/survey.hpp"

namespace mwis {

namespace {

constexpr int kSample = 100;
constexpr std::uint64_t kLongestTitle = 5;

bool startsWithIds(std::string_view line) {
  Fields fields(line, true);
  return allDigits(fields.next()) && allDigits(fields.next());
}

bool namesColumns(std::string_view line) {
  Fields fields(line, true);
  return isKeyword(fields.next(), {"source", "from", "src", "node1", "fromnodeid"}) &&
         isKeyword(fields.next(), {"target", "to", "dst", "dest", "node2", "tonodeid"});
}

/// Moves past a title or a row of column names, and returns how many lines they took.
std::uint64_t skipHeadings(Lines& lines) {
  Lines ahead = lines;
  for (std::uint64_t headings = 0; headings <= kLongestTitle; ++headings) {
    const Lines before = ahead;
    if (!ahead.nextContent()) break;
    if (namesColumns(ahead.line())) {
      lines = ahead;
      return headings + 1;
    }
    const bool ids = startsWithIds(ahead.line());
    if (!ids && !allDigits(Fields(ahead.line()).next())) continue;
    if (headings == 0 || !ids) break;
    // Words above nothing but numbers are not vertices.
    if (const Survey body(before); !body.numbered || body.rows <= headings) break;
    lines = before;
    return headings;
  }
  return 0;
}

/// Whether the rows are of one length, and some name occurs at both ends, which prose would not do.
bool linksNames(Lines lines) {
  if (const Survey shape(lines, kSample); shape.fewestColumns != shape.mostColumns) return false;
  LabelIndex sources;
  std::vector<std::string_view> targets;
  while (targets.size() < kSample && lines.nextContent()) {
    Fields fields(lines.line(), true);
    sources.add(fields.next());
    targets.push_back(fields.next());
  }
  return std::any_of(targets.begin(), targets.end(), [&](std::string_view target) {
    return !target.empty() && sources.find(target) != kNoVertex;
  });
}

/// SNAP's "# Nodes: 10 Edges: 25" and KONECT's "% bip". Returns true for the latter.
bool readComments(Lines lines, Builder& builder) {
  bool bipartite = false;
  while (lines.next()) {
    Fields fields(lines.line());
    if (!fields.empty() && !fields.isComment()) break;
    fields.next();
    const std::string_view word = fields.next();
    bipartite = bipartite || (lines.number() == 1 && word == "bip");
    if (word != "Nodes:" || !allDigits(fields.next()) || fields.next() != "Edges:") continue;
    if (const auto count = parseNatural(fields.next())) builder.edges().expect(*count);
  }
  return bipartite;
}

/// Decides about a first line that could be an edge, where all other ids fit it as "n m".
bool isHeader(std::uint64_t vertices, std::uint64_t edges, const Survey& body, std::size_t line,
              Warnings& warnings) {
  if (vertices > kMostVertices || edges > kMostEdges) return false;
  const bool agrees = body.rows == edges || body.rows == 2 * edges;
  if (!agrees && edges > vertices * (vertices - 1)) return false;
  // As an edge, its second end would lie far past all other ids.
  const bool outlier = edges > vertices + 2 && edges > 10;
  const bool header = agrees || outlier || body.fewestColumns > 2;
  warnings.add("line " + std::to_string(line) + " was read as " +
               (header ? "a header that counts vertices and edges; if it is an edge, move it down"
                       : "an edge; if it counts vertices and edges, put # before it"));
  return header;
}

/// Reads "n m", on one line or two, if that is what the list starts with. Returns the first id.
std::optional<Vertex> readCounts(Lines& lines, Builder& builder) {
  Lines ahead = lines;
  if (!ahead.nextContent()) return std::nullopt;
  const std::size_t line = ahead.number();
  auto counts = smallRow(ahead.line());
  const bool couldBeEdge = counts.size() >= 2;
  if (Lines second = ahead; counts.size() == 1 && second.nextContent()) {
    if (const auto more = smallRow(second.line()); more.size() == 1) {
      counts.push_back(more[0]);
      ahead = second;
    }
  }
  if (counts.empty()) return std::nullopt;
  const Survey body(ahead, UINT64_MAX, counts[0]);
  if (body.rows == 0 || !body.fits(counts[0])) return std::nullopt;
  if (counts.size() > 2 && (body.mostColumns > 2 || body.rows != counts[1])) return std::nullopt;

  if (couldBeEdge && !isHeader(counts[0], counts[1], body, line, builder.warnings())) {
    return std::nullopt;
  }
  lines = ahead;
  const Vertex firstId = body.sawZero ? 0 : 1;
  builder.vertices().declare(counts[0], firstId);
  if (counts.size() >= 2) builder.edges().expect(counts[1]);
  return firstId;
}

/// A comment such as "#tag name", whose second word is a vertex.
bool looksLikeEdge(Fields comment, VertexTable& vertices) {
  return comment.next().size() > 1 && vertices.has(comment.next());
}

}  // namespace

bool isEdgeList(Lines lines) {
  if (skipHeadings(lines) > 0) return true;
  const Lines start = lines;
  int rows = 0;
  int counts = 0;
  int prose = 0;
  for (; rows < kSample && lines.nextContent(); ++rows) {
    Fields fields(lines.line(), true);
    const std::string_view first = fields.next();
    if (fields.empty() && rows == counts && allDigits(first)) {
      ++counts;
    } else if (!startsWithIds(lines.line()) && lines.line().find('"') == first.npos &&
               !first.starts_with('(')) {
      const bool second = !fields.next().empty();
      const bool data = fields.isComment() || fields.rest().starts_with('{');
      prose += !second || !(fields.empty() || data || isDecimal(fields.next()));
    }
  }
  return rows > counts && counts <= 2 && (prose * 4 <= rows - counts || linksNames(start));
}

void readEdgeList(Lines& lines, Builder& builder) {
  const bool bipartite = readComments(lines, builder);
  builder.warnings().add(skipHeadings(lines), "line was", "lines were", " skipped as a heading");
  if (bipartite) builder.warnings().add("the two sides of the graph were labelled L and R");
  const auto firstId = bipartite ? std::nullopt : readCounts(lines, builder);

  VertexTable& vertices = builder.vertices();
  std::size_t fewest = SIZE_MAX;
  std::size_t most = 0;
  NamedEdges edges(builder);
  const auto vertex = [&](Fields& fields, const char* side) {
    if (firstId) return vertices.numbered(fields.natural("a vertex number") + 1 - *firstId);
    return vertices.named(std::string(side).append(fields.nextQuoted()));
  };
  const auto more = [](Fields& fields) -> Fields& {
    if (fields.empty()) refuse("the second vertex of an edge is missing");
    return fields;
  };
  std::uint64_t dropped = 0;
  std::size_t firstDropped = 0;
  while (lines.next()) {
    Fields fields(lines.line(), true);
    if (fields.empty()) continue;
    if (fields.isComment()) {
      edges.flush();
      if (!firstId && looksLikeEdge(fields, vertices) && dropped++ == 0)
        firstDropped = lines.number();
      continue;
    }
    if (firstId || bipartite) {
      const Vertex from = vertex(fields, "L");
      builder.edges().add(from, vertex(more(fields), "R"));
    } else {
      const std::string_view from = fields.nextQuoted();
      edges.add(from, more(fields).nextQuoted());
    }
    builder.edges().ignoreWeights(!fields.empty() && !fields.isComment() && fields.rest() != "{}");

    std::size_t ids = 0;
    while (!fields.empty() && allDigits(fields.next())) ++ids;
    if (!fields.empty()) continue;
    fewest = std::min(fewest, ids);
    most = std::max(most, ids);
    if (most > fewest + 2) {
      refuse(
          "the lines differ in length like lists of neighbours, but an edge list has one edge a "
          "line; with a header \"n m\", try --format metis");
    }
  }
  edges.flush();
  builder.warnings().add(dropped, "line that looks like data was", "lines that look like data were",
                         " skipped as a comment, from line " + std::to_string(firstDropped));
}

}  // namespace mwis
