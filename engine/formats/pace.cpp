#include "formats/readers.hpp"
#include "formats/survey.hpp"

namespace mwis {

namespace {

bool nextRecord(Lines& lines) {
  while (lines.nextContent()) {
    if (lowerCase(Fields(lines.line()).rest().front()) != 'c') return true;
  }
  return false;
}

}  // namespace

bool isPace(Lines lines) {
  if (!isDimacs(lines)) return false;
  while (nextRecord(lines)) {
    Fields fields(lines.line());
    if (!isKeyword(fields.next(), {"p"})) continue;
    // The challenge names a new problem each year, so the edges' form decides where there are any.
    if (nextRecord(lines)) return smallRow(lines.line()).size() >= 2;
    return isKeyword(fields.next(), {"td", "tw"});
  }
  return false;
}

void readPace(Lines& lines, Builder& builder) {
  std::uint64_t preface = 0;
  for (;; ++preface) {
    if (!nextRecord(lines)) refuse("there is no problem line, such as \"p td 10 25\"");
    Fields fields(lines.line());
    if (!isKeyword(fields.next(), {"p"})) continue;
    readProblemLine(fields, builder);
    break;
  }
  builder.warnings().add(preface, "line was", "lines were", " ignored above the problem line");

  VertexTable& vertices = builder.vertices();
  while (nextRecord(lines)) {
    Fields fields(lines.line());
    const Vertex from = vertices.numbered(fields.natural("a vertex number"));
    builder.edges().add(from, vertices.numbered(fields.natural("a vertex number")));
    if (!fields.empty() && !fields.isComment()) builder.edges().ignoreWeights();
  }
}

}  // namespace mwis
