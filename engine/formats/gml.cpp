#include <optional>
#include <string>
#include <vector>

#include "formats/gml_tokens.hpp"
#include "formats/readers.hpp"

namespace mwis {

namespace {

/// Calls visit(tokens) inside each "node" or "edge" list of the first graph, and returns how many
/// graphs there are. Edges may precede their nodes, so the text is walked once for each.
template <typename Visit>
std::uint64_t forEachList(Lines& lines, std::string_view kind, Visit visit) {
  GmlTokens tokens(lines);
  std::uint64_t graphs = 0;
  tokens.forEachEntry(0, [&](std::string_view key, std::string_view value) {
    if (!isKeyword(key, {"graph"}) || value != "[" || graphs++ > 0) return false;
    tokens.forEachEntry(1, [&](std::string_view innerKey, std::string_view innerValue) {
      if (!isKeyword(innerKey, {kind}) || innerValue != "[") return false;
      visit(tokens);
      return true;
    });
    return true;
  });
  return graphs;
}

class GmlReader {
 public:
  explicit GmlReader(Builder& builder) : builder_(builder) {}

  void read(Lines& lines) {
    const Lines start = lines;
    const auto graphs = forEachList(lines, "node", [&](GmlTokens& tokens) { readNode(tokens); });
    if (graphs == 0) refuse("there is no list \"graph [ ... ]\"");
    builder_.warnings().add(graphs - 1, "further graph was", "further graphs were", " ignored");
    forEachList(lines = start, "edge", [&](GmlTokens& tokens) { readEdge(tokens); });

    if (const auto chosen = builder_.chooseWeights(columns_, "key {}")) {
      Vertex vertex = 0;
      forEachList(lines = start, "node",
                  [&](GmlTokens& tokens) { readWeight(tokens, vertex++, columns_[*chosen].name); });
    }
    if (labelled_) builder_.rename(labels_);
  }

 private:
  void readNode(GmlTokens& tokens) {
    std::optional<std::string> id;
    std::optional<std::string> label;
    tokens.forEachEntry(2, [&](std::string_view key, std::string_view value) {
      if (value == "[") return false;
      if (isKeyword(key, {"id"})) {
        id = gmlText(value);
      } else if (isKeyword(key, {"label"})) {
        label = gmlText(value);
      } else {
        const Vertex column = keys_.add(key);
        if (column == columns_.size()) columns_.push_back({std::string(key)});
        columns_[column].numeric = columns_[column].numeric && isDecimal(gmlText(value));
      }
      return false;
    });
    if (!id) id = label.value_or("node " + std::to_string(labels_.size() + 1));
    builder_.vertices().listed(*id);
    labelled_ = labelled_ || label;
    labels_.push_back(label && !label->empty() ? *label : *id);
  }

  void readEdge(GmlTokens& tokens) {
    Edge edge{kNoVertex, kNoVertex};
    tokens.forEachEntry(2, [&](std::string_view key, std::string_view value) {
      if (isKeyword(key, {"source"})) edge.from = node(gmlText(value));
      if (isKeyword(key, {"target"})) edge.to = node(gmlText(value));
      if (isKeyword(key, {"weight", "value"})) builder_.edges().ignoreWeights();
      return false;
    });
    if (edge.from == kNoVertex || edge.to == kNoVertex) refuse("an edge lacks a source or target");
    builder_.edges().add(edge.from, edge.to);
  }

  void readWeight(GmlTokens& tokens, Vertex vertex, std::string_view column) {
    tokens.forEachEntry(2, [&](std::string_view key, std::string_view value) {
      if (key == column) builder_.weigh(vertex, gmlText(value));
      return false;
    });
  }

  Vertex node(const std::string& id) {
    if (!builder_.vertices().has(id)) refuse("no node has the id {}", excerpt(id));
    return builder_.vertices().named(id);
  }

  Builder& builder_;
  LabelIndex keys_;
  std::vector<Column> columns_;
  std::vector<std::string> labels_;
  bool labelled_ = false;
};

}  // namespace

bool isGml(Lines lines) {
  GmlTokens tokens(lines);
  try {
    // Entries such as Creator and Version may come first.
    for (int entry = 0; entry < 20; ++entry) {
      const std::string_view key = tokens.next();
      if (tokens.next() == "[") return isKeyword(key, {"graph"});
    }
  } catch (const InputError&) {
    return false;
  }
  return false;
}

void readGml(Lines& lines, Builder& builder) { GmlReader(builder).read(lines); }

}  // namespace mwis
