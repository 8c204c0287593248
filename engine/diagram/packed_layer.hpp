#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "diagram/layer.hpp"
#include "diagram/node_selection.hpp"
#include "diagram/simd.hpp"
#include "diagram/state_table.hpp"

namespace mwis {

inline constexpr std::size_t kAnyWords = 0;

/// A layer in flat arrays, in no order and with no gaps. Vector code finds the few nodes that
/// a step changes, and only those are touched.
template <std::size_t Words, class Value>
class PackedLayer final : public Layer {
 public:
  void start(const Subgraph& subgraph, History& history, NodeFilter* filter) override {
    subgraph_ = &subgraph;
    history_ = &history;
    filter_ = filter;
    while (size_ > 0) table_.erase(--size_);
    words_ = subgraph.words();
    reserve(1);
    for (std::size_t word = 0; word < words(); ++word)
      states_[word] = wordOfAll(subgraph.size(), word);
    size_ += settle(0, 0, kRootPath);
    pad();
  }

  Node expand(Vertex vertex) override {
    reserve(2 * size_);
    history_->beginStep(vertex, size_ + 2);
    const Word* neighbours = subgraph_->neighbours(vertex).data();
    const auto weight = static_cast<Value>(subgraph_->weight(vertex));
    const PathId before = history_->pathCount();
    forEachDownwards([&](Node first) { return blockHolding(first, vertex); },
                     [&](Node node) { branch(node, vertex, neighbours, weight); });
    pad();
    return history_->pathCount() - before;
  }

  void restrictTo(Node width) override {
    removeWorst(findCut(values_.data(), size_, size_ - width, scratch_), 0, kNoPath);
  }

  void relaxTo(Node width, Merge merge) override {
    const auto cut = findCut(values_.data(), size_, size_ - (width - 1), scratch_);
    if (merge == Merge::BorderTie && cut.spared > 0) {
      mergeWorst({static_cast<Value>(cut.limit - 1), 0}, 0);
      mergeWorst({cut.limit, 0}, cut.limit);
    } else {
      mergeWorst(cut, 0);
    }
  }

  Weight value(Node node) const override { return values_[node]; }

 private:
  static constexpr Value kPadding = static_cast<Value>(kLargestWeight >> (128 - 8 * sizeof(Value)));

  std::size_t words() const { return Words == kAnyWords ? words_ : Words; }
  Word* stateOf(Node node) { return states_.data() + node * words(); }

  void reserve(Node nodes) {
    const Node needed = nodes + kNodeBlock;
    if (needed * words() > states_.size()) states_.resize(needed * words());
    if (needed <= values_.size()) return;
    values_.resize(2 * needed);
    paths_.resize(2 * needed);
    table_.reset(2 * needed);
    for (Node node = 0; node < size_; ++node) table_.insert(node, table_.bucketOf(state(node)));
  }

  void pad() {
    std::fill_n(stateOf(size_), kNodeBlock * words(), 0);
    std::fill_n(&values_[size_], kNodeBlock, kPadding);
  }

  /// Visits the nodes that `select` marks in each block. Going downwards lets a visit add nodes
  /// at the end, or fill its node's place from there.
  template <class Select, class Visit>
  void forEachDownwards(Select select, Visit visit) {
    for (Node end = size_; end > 0;) {
      const Node first = (end - 1) / kWordBits * kWordBits;
      Word marked = 0;
      for (Node offset = 0; first + offset < end; offset += kNodeBlock) {
        marked |= Word{select(first + offset)} << offset;
      }
      while (marked != 0) {
        const Node offset = kWordBits - 1 - std::countl_zero(marked);
        marked ^= Word{1} << offset;
        visit(first + offset);
      }
      end = first;
    }
  }

  std::uint32_t blockHolding(Node first, Vertex vertex) {
    const Word* words = stateOf(first) + wordOf(vertex);
    if constexpr (Words == 1) {
      const auto four = [&](int node) {
        const int shift = kWordBits - 1 - vertex;
        return __builtin_shufflevector(
            simd::Halves(simd::load<simd::Words>(words + node) << shift),
            simd::Halves(simd::load<simd::Words>(words + node + 2) << shift), 1, 3, 5, 7);
      };
      return simd::signs(simd::narrow(four(0), four(4)), simd::narrow(four(8), four(12)));
    }
    std::uint32_t bits = 0;
    for (Node node = kNodeBlock; node-- > 0;) {
      bits = 2 * bits + (words[node * this->words()] >> vertex % kWordBits & 1);
    }
    return bits;
  }

  /// Replaces a node that holds the vertex by its two children.
  void branch(Node node, Vertex vertex, const Word* neighbours, Value weight) {
    const Value value = values_[node];
    const PathId path = paths_[node];
    const PathId takePath = history_->extend(path);
    Word* skip = stateOf(node);
    table_.erase(node);
    skip[Words == 1 ? 0 : wordOf(vertex)] &= ~bitOf(vertex);
    const Node place = settle(node, value, path) ? size_++ : node;
    Word* take = stateOf(place);
    for (std::size_t word = 0; word < words(); ++word) take[word] = skip[word] & ~neighbours[word];
    if (!settle(place, static_cast<Value>(value + weight), takePath)) fillGap(place);
  }

  /// Makes a node of the state written at `place`, unless it has a twin or is filtered out.
  [[gnu::always_inline]] bool settle(Node place, Value value, PathId path) {
    const std::span<const Word> state(stateOf(place), words());
    const std::uint32_t bucket = table_.bucketOf(state);
    for (Node twin = table_.first(bucket); twin != kNoNode; twin = table_.next(twin)) {
      if (!equal(state.data(), stateOf(twin))) continue;
      const bool better = value > values_[twin];
      const PathId other = paths_[twin];
      values_[twin] = better ? value : values_[twin];
      paths_[twin] = better ? path : other;
      if (history_->recordsJoins()) history_->join(better ? other : path, paths_[twin]);
      return false;
    }
    if (filter_ != nullptr && !filter_->admits(state, value)) return false;
    values_[place] = value;
    paths_[place] = path;
    table_.insert(place, bucket);
    return true;
  }

  bool equal(const Word* first, const Word* second) const {
    Word difference = 0;
    for (std::size_t word = 0; word < words(); ++word) difference |= first[word] ^ second[word];
    return difference == 0;
  }

  void fillGap(Node gap) {
    const Node last = --size_;
    if (gap == last) return;
    for (std::size_t word = 0; word < words(); ++word) stateOf(gap)[word] = stateOf(last)[word];
    values_[gap] = values_[last];
    paths_[gap] = paths_[last];
    table_.move(last, gap);
  }

  /// Removes the nodes within the cut that are worth at least `least`. Given the path of a merged
  /// node, it gathers their states in `merged_`. Returns their largest value, or -1 for none.
  Value removeWorst(Cut<Value> cut, Value least, PathId mergedPath) {
    Value largest = -1;
    forEachDownwards([&](Node first) { return blockAtMost(&values_[first], cut.limit); },
                     [&](Node node) {
                       if (values_[node] < least) return;
                       if (cut.spared > 0 && values_[node] == cut.limit) {
                         --cut.spared;
                         return;
                       }
                       if (mergedPath != kNoPath) {
                         largest = std::max(largest, values_[node]);
                         for (std::size_t word = 0; word < words(); ++word)
                           merged_[word] |= stateOf(node)[word];
                         if (history_->recordsJoins()) history_->join(paths_[node], mergedPath);
                       }
                       table_.erase(node);
                       fillGap(node);
                     });
    pad();
    return largest;
  }

  void mergeWorst(Cut<Value> cut, Value least) {
    merged_.assign(words(), 0);
    const PathId path = history_->extend(kNoPath);
    const Value value = removeWorst(cut, least, path);
    if (value < 0) return;
    std::copy_n(merged_.data(), words(), stateOf(size_));
    size_ += settle(size_, value, path);
    pad();
  }

  const Subgraph* subgraph_ = nullptr;
  History* history_ = nullptr;
  NodeFilter* filter_ = nullptr;
  std::vector<Value> values_;
  std::vector<Value> scratch_;
  std::vector<Word> merged_;
  StateTable table_;
};

}  // namespace mwis
