#pragma once

#include <algorithm>
#include <vector>

#include "diagram/layer/layer.hpp"
#include "diagram/layer/node_selection.hpp"
#include "diagram/layer/state_table.hpp"

namespace mwis {

/// A layer in flat arrays, in no order and with no gaps. Vector code lists the nodes that a step
/// changes, and only those are touched.
template <std::size_t Words, class Label>
class PackedLayer final : public Layer {
  using Value = typename Label::Value;

 public:
  void start(const Subgraph& subgraph, History& history, NodeFilter* filter) override {
    subgraph_ = &subgraph;
    history_ = &history;
    filter_ = filter;
    while (size_ > 0) {
      table_.erase(--size_);
      table_.clear(size_);
    }
    table_.setWords(words_ = subgraph.words());
    merged_.resize(words_);
    reserve(1);
    for (std::size_t word = 0; word < words_; ++word) {
      table_.state(0)[word] = wordOfAll(subgraph.size(), word);
    }
    append({0, kRootPath});
  }

  Node expand(Vertex vertex) override {
    reserve(2 * size_);
    const Node holders = table_.listHolders(vertex, size_, list_.data()) - list_.data();
    history_->beginStep(vertex, holders + 2);
    if (filter_ != nullptr || history_->recordsJoins()) {
      branch<true>(holders, vertex);
    } else {
      branch<false>(holders, vertex);
    }
    return holders;
  }

  void restrictTo(Node width) override {
    for (const Node* node = listWorst(cutFor(width), 0); node != list_.data();) remove(*--node);
  }

  void relaxTo(Node width, Merge merge) override {
    const Cut<Value> cut = cutFor(width - 1);
    if (merge == Merge::BorderTie && cut.spared > 0) {
      mergeWorst({cut.limit - 1, 0}, 0);
      mergeWorst({cut.limit, 0}, cut.limit);
    } else {
      mergeWorst(cut, 0);
    }
  }

  Weight value(Node node) const override { return labels_[node].value(); }
  PathId path(Node node) const override { return labels_[node].path(); }
  void copyPaths(std::vector<PathId>& paths) const override {
    paths.resize(size_);
    std::transform(labels_.data(), labels_.data() + size_, paths.data(),
                   [](const Label& label) { return label.path(); });
  }

 private:
  void reserve(Node nodes) {
    if (nodes + kNodeBlock >= labels_.size()) [[unlikely]] {
      const Node capacity = nodes + nodes / 2 + 2 * kNodeBlock;
      table_.grow(capacity, size_);
      list_.resize(capacity);
      scratch_.resize(capacity);
      labels_.resize(capacity);
    }
    states_ = table_.state(0);
  }

  /// Turns each listed holder of the vertex into its skip child, and appends its take child.
  /// This loop is half of a search's time, so it has a version with no filter and no joins.
  template <bool Observed>
  void branch(Node holders, Vertex vertex) {
    const Word* neighbours = subgraph_->neighbours(vertex).data();
    const Word firstNeighbours = *neighbours;
    const auto weight = static_cast<Value>(subgraph_->weight(vertex));
    PathId takePath = history_->pathCount();
    PathId* parents = history_->extendBy(holders);
    Node* gaps = list_.data();  // Overwrites the holders that are done.
    Node size = size_;
    for (const Node node : std::span(list_.data(), holders)) {
      const Label label = labels_[node];
      *parents++ = label.path();
      table_.erase(node);
      Word* skip = table_.state(node);
      skip[Words == 1 ? 0 : wordOf(vertex)] &= ~bitOf(vertex);
      const Word firstWord = skip[0];
      *gaps = node;
      gaps += !settle<Observed>(node, label);

      Word* take = table_.state(size);
      take[0] = firstWord & ~firstNeighbours;
      for (std::size_t word = 1; word < table_.words(); ++word) {
        take[word] = skip[word] & ~neighbours[word];
      }
      size += settle<Observed>(size, labels_[size] = Label(label.value() + weight, takePath++));
    }
    table_.clear(size);
    while (gaps != list_.data()) fillGap(*--gaps, --size);
    size_ = size;
  }

  /// Makes a node of what is written at `place`, unless it has a twin or is filtered out.
  template <bool Observed>
  [[gnu::always_inline]] bool settle(Node place, Label label) {
    const Node node = table_.enter(place);
    const PathId rival = labels_[node].path();
    labels_[node].keepBetter(label);
    if constexpr (Observed) {
      const PathId winner = labels_[node].path();
      if (node != place) {
        history_->join(winner == rival ? label.path() : rival, winner);
      } else if (filter_ != nullptr && !filter_->admits(state(place), label.value())) {
        table_.erase(place);
        return false;
      }
    }
    return node == place;
  }

  void append(Label label) {
    size_ += settle<true>(size_, labels_[size_] = label);
    table_.clear(size_);
  }

  /// Gaps must be filled from the last to the first.
  [[gnu::always_inline]] void fillGap(Node gap, Node last) {
    table_.fillGap(gap, last);
    labels_[gap] = labels_[last];
  }

  [[gnu::always_inline]] void remove(Node node) {
    table_.erase(node);
    fillGap(node, --size_);
  }

  Cut<Value> cutFor(Node kept) {
    return findCut(labels_.data(), size_, size_ - kept, scratch_.data());
  }

  /// Lists the nodes within the cut that are worth at least `least`. Returns the list's end.
  Node* listWorst(Cut<Value> cut, Value least) {
    Node* end = listAtMost(labels_.data(), size_, cut.limit, list_.data());
    if (cut.spared == 0 && least == 0) return end;
    Node* kept = list_.data();
    for (const Node node : std::span(list_.data(), end)) {
      const bool spare = (cut.spared > 0) & (labels_[node].value() == cut.limit);
      cut.spared -= spare;
      *kept = node;
      kept += !spare & (labels_[node].value() >= least);
    }
    return kept;
  }

  void mergeWorst(Cut<Value> cut, Value least) {
    const Node* node = listWorst(cut, least);
    if (node == list_.data()) return;
    const PathId path = history_->pathCount();
    *history_->extendBy(1) = kNoPath;
    Value value = 0;
    std::fill_n(merged_.data(), table_.words(), 0);
    while (node != list_.data()) {
      --node;
      value = std::max(value, labels_[*node].value());
      for (std::size_t word = 0; word < table_.words(); ++word) {
        merged_[word] |= table_.state(*node)[word];
      }
      history_->join(labels_[*node].path(), path);
      remove(*node);
    }
    std::copy_n(merged_.data(), table_.words(), table_.state(size_));
    append({value, path});
  }

  const Subgraph* subgraph_ = nullptr;
  History* history_ = nullptr;
  NodeFilter* filter_ = nullptr;
  StateTable<Words> table_;
  std::vector<Label> labels_;
  std::vector<Node> list_;
  std::vector<Value> scratch_;
  std::vector<Word> merged_;
};

}  // namespace mwis
