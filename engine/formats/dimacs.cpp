#include <algorithm>
#include <string>

#include "formats/readers.hpp"
#include "formats/survey.hpp"

namespace mwis {

namespace {

/// How many lines of free text may stand above the problem line.
constexpr int kLongestPreface = 50;

bool isGraphKind(std::string_view kind) {
  return isKeyword(kind, {"edge", "edges", "col", "clq", "band"});
}

bool isProblemLine(Fields fields) {
  if (!isKeyword(fields.next(), {"p"})) return false;
  const std::string_view kind = fields.next();
  if (isGraphKind(kind)) return true;
  return allDigits(fields.next()) && allDigits(fields.empty() ? kind : fields.next());
}

/// Whether only numbers follow the first word, unless that is "f" or "l", which give colours.
bool looksLikeData(Fields fields) {
  if (isKeyword(fields.next(), {"f", "l"}) || fields.empty()) return false;
  while (!fields.empty()) {
    if (!isDecimal(fields.next())) return false;
  }
  return true;
}

class DimacsReader {
 public:
  explicit DimacsReader(Builder& builder) : builder_(builder) {}

  void read(Lines& lines) {
    while (lines.next()) {
      Fields fields(lines.line());
      if (fields.empty() || fields.isComment()) continue;
      const std::string_view tag = fields.next();
      if (tag.size() == 1 && readTagged(lowerCase(tag.front()), fields)) continue;
      // Some files write their edges without the "e" throughout.
      if (declared_ && !taggedEdges_ && smallRow(lines.line()).size() == 2) {
        readEdge(Fields(lines.line()));
        continue;
      }
      if (lowerCase(tag.front()) != 'c') passOver(lines);
    }
    if (!declared_) refuse("there is no problem line, such as \"p edge 10 25\"");
    builder_.warnings().add(unknown_, "unknown line was ignored: line ",
                            "unknown lines were ignored, from line ",
                            std::to_string(firstUnknown_));
  }

 private:
  /// Many rows of numbers are no remarks, but weights or edges in another spelling.
  void passOver(const Lines& lines) {
    if (unknown_++ == 0) firstUnknown_ = lines.number();
    if (!declared_ || !looksLikeData(Fields(lines.line()))) return;
    if (++unread_ <= std::max<Vertex>(builder_.vertices().size() / 2, 1)) return;
    refuse(R"(lines such as {} are not read; a weight is "n id weight", and an edge "e id id")",
           excerpt(lines.line()));
  }

  bool readTagged(char tag, Fields& fields) {
    switch (tag) {
      case 'a':
        if (!declared_ || !allDigits(Fields(fields).next())) return false;
        [[fallthrough]];
      case 'e':
        readEdge(fields);
        return taggedEdges_ = true;
      case 'v':
        if (geometric_) return true;
        [[fallthrough]];
      case 'w':
      case 'n': {
        if (Fields words = fields; !isDecimal(words.next()) && !isDecimal(words.next())) {
          return false;  // Free text that happens to start with this letter.
        }
        const Vertex weighed = vertex(fields);
        if (fields.empty()) refuse("the weight is missing");
        builder_.weigh(weighed, fields.next());
        return true;
      }
      case 'p':
        if (declared_) refuse("a second problem line; a file holds one graph");
        readProblemLine(fields, builder_);
        return declared_ = true;
      case 'd':
        if (!allDigits(fields.next())) return false;
        return geometric_ = true;
      default:
        return tag == 'x';  // A generator's parameter.
    }
  }

  void readEdge(Fields fields) {
    const Vertex from = vertex(fields);
    builder_.edges().add(from, vertex(fields));
    if (!fields.empty() && isDecimal(fields.next())) builder_.edges().ignoreWeights();
  }

  Vertex vertex(Fields& fields) {
    if (!declared_) refuse("a problem line, such as \"p edge 10 25\", must come first");
    return builder_.vertices().numbered(fields.natural("a vertex number"));
  }

  Builder& builder_;
  bool declared_ = false;
  bool taggedEdges_ = false;
  /// After a "d" line, "v" lines hold coordinates.
  bool geometric_ = false;
  std::uint64_t unknown_ = 0;
  std::uint64_t unread_ = 0;
  std::size_t firstUnknown_ = 0;
};

}  // namespace

bool isDimacs(Lines lines) {
  int tagged = 0;
  int others = 0;
  while (tagged + others < kLongestPreface && lines.nextContent()) {
    Fields fields(lines.line());
    if (isProblemLine(fields)) return true;
    const std::string_view tag = fields.next();
    if (lowerCase(tag.front()) == 'c') continue;
    const bool record = isKeyword(tag, {"e", "n", "v"}) && allDigits(fields.next());
    ++(record && !fields.empty() ? tagged : others);
  }
  // Without its problem line it is refused, which is better than an edge list of "e" and numbers.
  return tagged > others;
}

void readProblemLine(Fields fields, Builder& builder) {
  if (!allDigits(Fields(fields).next())) {
    const std::string_view kind = fields.next();
    // Problems that are not known here give themselves away by further counts.
    const bool foreign = !isGraphKind(kind) && smallRow(fields.rest()).size() > 3;
    if (foreign || isKeyword(kind, {"cnf", "wcnf", "hs", "min", "max", "asn", "qubo"})) {
      refuse("the problem {} is not an undirected graph", excerpt(kind));
    }
  }
  builder.vertices().declare(fields.natural("the number of vertices"));
  if (!fields.empty()) builder.edges().expect(fields.natural("the number of edges"));
}

void readDimacs(Lines& lines, Builder& builder) { DimacsReader(builder).read(lines); }

}  // namespace mwis
