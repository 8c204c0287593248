#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "diagram/layer.hpp"
#include "diagram/node_selection.hpp"
#include "diagram/state_table.hpp"

namespace mwis {

/// A layer in flat arrays, in no order and with no gaps. Vector code marks the nodes that a step
/// changes, 64 at a time, and only those are touched. It works from the end of the layer to its
/// start, so that nodes can be added at the end, and gaps filled from there.
template <std::size_t Words, class Label>
class PackedLayer final : public Layer {
  using Value = typename Label::Value;

 public:
  void start(const Subgraph& subgraph, History& history, NodeFilter* filter) override {
    subgraph_ = &subgraph;
    history_ = &history;
    filter_ = filter;
    while (size_ > 0) table_.erase(--size_);
    table_.setWords(words_ = subgraph.words());
    reserve(1);
    for (std::size_t word = 0; word < words_; ++word)
      table_.state(0)[word] = wordOfAll(subgraph.size(), word);
    append({0, kRootPath});
  }

  Node expand(Vertex vertex) override {
    reserve(2 * size_);
    history_->beginStep(vertex, size_ + 2);
    const PathId before = history_->pathCount();
    const Word* neighbours = subgraph_->neighbours(vertex).data();
    const auto weight = static_cast<Value>(subgraph_->weight(vertex));
    const bool observed = filter_ != nullptr || history_->recordsJoins();
    forEachMarking([&](Node first) { return table_.blockHolding(first, vertex); },
                   [&](Node first, Word holders) {
                     observed ? branch<true>(first, holders, vertex, neighbours, weight)
                              : branch<false>(first, holders, vertex, neighbours, weight);
                   });
    return history_->pathCount() - before;
  }

  void restrictTo(Node width) override { removeWorst(cutFor(width), 0, kNoPath); }

  void relaxTo(Node width, Merge merge) override {
    const Cut<Value> cut = cutFor(width - 1);
    if (merge == Merge::BorderTie && cut.spared > 0) {
      mergeWorst({cut.limit - 1, 0}, 0);
      padLabels();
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
      labels_.resize(capacity);
      scratch_.resize(capacity);
      table_.grow(capacity, size_);
    }
    states_ = table_.state(0);
  }

  void pad() {
    const simd::Words empty{};
    Word* end = table_.state(size_);
    for (std::size_t word = 0; word < kNodeBlock * table_.words(); word += 2)
      std::memcpy(end + word, &empty, sizeof empty);
  }

  template <class Mark, class Visit>
  [[gnu::always_inline]] void forEachMarking(Mark mark, Visit visit) {
    for (Node end = size_; end > 0;) {
      const Node first = (end - 1) / kWordBits * kWordBits;
      Word marked = 0;
      for (Node offset = 0; first + offset < end; offset += kNodeBlock) {
        marked |= Word{mark(first + offset)} << offset;
      }
      visit(first, marked);
      end = first;
    }
    pad();
  }

  /// Replaces each holder of the vertex by its two children.
  template <bool Observed>
  [[gnu::noinline]] void branch(Node first, Word holders, Vertex vertex, const Word* neighbours,
                                Value weight) {
    Word gaps = 0;
    Node size = size_;
    PathId takePath = history_->pathCount();
    PathId* parents = history_->extendBy(std::popcount(holders));
    for (; holders != 0; holders &= holders - 1) {
      const Node node = first + std::countr_zero(holders);
      const Label label = labels_[node];
      *parents++ = label.path();
      table_.erase(node);
      Word* skip = table_.state(node);
      skip[Words == 1 ? 0 : wordOf(vertex)] &= ~bitOf(vertex);
      gaps |= choose(settle<Observed>(node, label), Word{0}, holders & -holders);

      Word* take = table_.state(size);
      for (std::size_t word = 0; word < table_.words(); ++word)
        take[word] = skip[word] & ~neighbours[word];
      size += settle<Observed>(size, labels_[size] = Label(label.value() + weight, takePath++));
    }
    size_ = size;
    fillGaps(first, gaps);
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
    pad();
  }

  [[gnu::always_inline]] void fillGaps(Node first, Word gaps) {
    Node size = size_;
    while (gaps != 0) {
      const Node offset = kWordBits - 1 - std::countl_zero(gaps);
      gaps ^= Word{1} << offset;
      if (first + offset == --size) continue;
      table_.move(size, first + offset);
      labels_[first + offset] = labels_[size];
    }
    size_ = size;
  }

  Cut<Value> cutFor(Node kept) {
    padLabels();
    return findCut(labels_.data(), size_, size_ - kept, scratch_.data());
  }

  void padLabels() { std::fill_n(&labels_[size_], kNodeBlock, Label(Label::kLargest, 0)); }

  /// Removes the nodes within the cut that are worth at least `least`. Given the path of a merged
  /// node, it gathers their states in `merged_`. Returns their largest value, or -1 for none.
  Value removeWorst(Cut<Value> cut, Value least, PathId mergedPath) {
    Value largest = -1;
    forEachMarking([&](Node first) { return blockAtMost(&labels_[first], cut.limit); },
                   [&](Node first, Word marked) {
                     Word gaps = 0;
                     for (; marked != 0; marked &= marked - 1) {
                       const Node node = first + std::countr_zero(marked);
                       const Label label = labels_[node];
                       const bool spare = (cut.spared > 0) & (label.value() == cut.limit);
                       cut.spared -= spare;
                       if (spare | (label.value() < least)) continue;
                       table_.erase(node);
                       gaps |= marked & -marked;
                       if (mergedPath == kNoPath) continue;
                       largest = std::max(largest, label.value());
                       for (std::size_t word = 0; word < table_.words(); ++word)
                         merged_[word] |= table_.state(node)[word];
                       history_->join(label.path(), mergedPath);
                     }
                     fillGaps(first, gaps);
                   });
    return largest;
  }

  void mergeWorst(Cut<Value> cut, Value least) {
    merged_.assign(table_.words(), 0);
    const PathId path = history_->pathCount();
    *history_->extendBy(1) = kNoPath;
    const Value value = removeWorst(cut, least, path);
    if (value >= 0) {
      std::copy_n(merged_.data(), table_.words(), table_.state(size_));
      append({value, path});
    }
  }

  const Subgraph* subgraph_ = nullptr;
  History* history_ = nullptr;
  NodeFilter* filter_ = nullptr;
  StateTable<Words> table_;
  std::vector<Label> labels_;
  std::vector<Value> scratch_;
  std::vector<Word> merged_;
};

}  // namespace mwis
