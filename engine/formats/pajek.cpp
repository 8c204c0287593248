#include <string>
#include <vector>

#include "formats/readers.hpp"

namespace mwis {

namespace {

enum class Section { Vertices, Pairs, Lists, Matrix, Other };

class PajekReader {
 public:
  explicit PajekReader(Builder& builder) : builder_(builder), vertices_(builder.vertices()) {}

  void read(Lines& lines) {
    while (lines.nextContent()) {
      Fields fields(lines.line());
      if (!fields.rest().starts_with('*')) {
        readRow(fields);
      } else if (!beginSection(fields)) {
        builder_.warnings().add("the networks after the first were ignored");
        break;
      }
    }
    if (!declared_) refuse("there is no line \"*Vertices n\"");
    endSection();
    builder_.warnings().add(ignored_, "line was", "lines were", " ignored outside the network");
    builder_.warnings().add(overlong_, "row has", "rows have",
                            " surplus entries, which were ignored");
    for (Vertex vertex = 0; vertex < labels_.size(); ++vertex) {
      if (labels_[vertex].empty()) labels_[vertex] = std::to_string(vertex + 1);
    }
    if (!labels_.empty()) builder_.rename(labels_);
  }

 private:
  /// Returns false at the start of a second network.
  bool beginSection(Fields fields) {
    endSection();
    fields = Fields(fields.rest().substr(1));
    const std::string_view name = fields.next();
    if (isKeyword(name, {"network"}) && declared_) return false;
    if (isKeyword(name, {"vertices"}) && !declared_) {
      vertices_.declare(fields.natural("the number of vertices"));
      const auto firstMode = parseNatural(fields.next()).value_or(0);
      firstMode_ = firstMode < vertices_.size() ? static_cast<Vertex>(firstMode) : 0;
      declared_ = true;
      section_ = Section::Vertices;
      return true;
    }
    // Partitions and vectors repeat the line *Vertices, and are no part of the graph.
    section_ = isKeyword(name, {"edges", "arcs"})           ? Section::Pairs
               : isKeyword(name, {"edgeslist", "arcslist"}) ? Section::Lists
               : isKeyword(name, {"matrix"})                ? Section::Matrix
                                                            : Section::Other;
    if (section_ != Section::Other && !declared_) refuse("\"*Vertices n\" must come first");
    entries_ = 0;
    return true;
  }

  void endSection() const {
    if (section_ == Section::Matrix && entries_ < matrixSize()) {
      refuse("the matrix has {} of its {} entries; the file may be truncated",
             std::to_string(entries_), std::to_string(matrixSize()));
    }
  }

  void readRow(Fields fields) {
    if (section_ == Section::Vertices) return readVertex(fields);
    if (section_ == Section::Matrix) return readEntries(fields);
    if (section_ != Section::Pairs && section_ != Section::Lists) {
      ++ignored_;
      return;
    }
    const Vertex from = vertex(fields);
    if (section_ == Section::Lists) {
      while (!fields.empty() && !fields.isComment()) builder_.edges().add(from, vertex(fields));
    } else {
      builder_.edges().add(from, vertex(fields));
      builder_.edges().ignoreWeights(isDecimal(fields.next()));
    }
  }

  void readVertex(Fields fields) {
    const Vertex described = vertex(fields);
    labels_.resize(vertices_.size());
    labels_[described] = fields.nextQuoted();
    place(described, fields);
    // All else is for drawing, but NetworkX writes its attributes here too.
    while (!fields.empty()) {
      if (isKeyword(fields.next(), {"weight"})) builder_.weigh(described, fields.nextQuoted());
    }
  }

  void place(Vertex described, Fields fields) {
    const std::string_view x = fields.next();
    const std::string_view y = fields.next();
    if (!isDecimal(x) || !isDecimal(y)) return;
    std::vector<std::string>& coordinates = builder_.coordinates();
    coordinates.resize(2 * labels_.size());
    coordinates[std::size_t{2} * described] = x;
    coordinates[std::size_t{2} * described + 1] = y;
  }

  // A two-mode matrix has a row for each vertex of the first mode and a column for each other.
  std::uint64_t columns() const { return vertices_.size() - firstMode_; }
  std::uint64_t matrixSize() const { return columns() * (firstMode_ > 0 ? firstMode_ : columns()); }

  void readEntries(Fields fields) {
    while (!fields.empty() && !fields.isComment()) {
      const std::string_view entry = fields.next();
      if (!isDecimal(entry)) Fields::refuseWord("a number", entry);
      if (entries_ == matrixSize()) refuse("the matrix has too many rows");
      if (!isZero(entry)) addEntry();
      // A row may run over several lines, but as in Pajek, its last line holds no more.
      if (++entries_ % columns() == 0) break;
    }
    overlong_ += !fields.empty() && !fields.isComment();
  }

  void addEntry() {
    const Vertex row = vertices_.numbered(entries_ / columns() + 1);
    const Vertex column = vertices_.numbered(entries_ % columns() + firstMode_ + 1);
    firstMode_ > 0 ? builder_.edges().add(row, column) : builder_.edges().addHalf(row, column);
  }

  Vertex vertex(Fields& fields) { return vertices_.numbered(fields.natural("a vertex number")); }

  Builder& builder_;
  VertexTable& vertices_;
  Section section_ = Section::Other;
  bool declared_ = false;
  Vertex firstMode_ = 0;
  std::uint64_t entries_ = 0;
  std::uint64_t ignored_ = 0;
  std::uint64_t overlong_ = 0;
  std::vector<std::string> labels_;
};

}  // namespace

bool isPajek(Lines lines) {
  for (int row = 0; row < 5 && lines.nextContent(); ++row) {
    const std::string_view text = Fields(lines.line()).rest();
    if (text.starts_with('*') &&
        isKeyword(Fields(text.substr(1)).next(), {"vertices", "network"})) {
      return true;
    }
  }
  return false;
}

void readPajek(Lines& lines, Builder& builder) { PajekReader(builder).read(lines); }

}  // namespace mwis
