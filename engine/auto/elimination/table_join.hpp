#pragma once

#include <functional>
#include <iterator>
#include <vector>

#include "auto/elimination/table.hpp"

namespace mwis {

/// Adds up two layers that cover separate vertices, a block of states at a time. It can decide
/// their next vertex in the same pass, which halves the states to be written.
template <typename Value>
class TableJoin {
 public:
  using Layer = std::unique_ptr<Table<Value>>;

  /// Both separators must end with the same vertex.
  TableJoin(Layer first, Layer second, bool decides, Context& context)
      : first_(std::move(first)),
        second_(std::move(second)),
        decides_(decides),
        joined_(std::make_unique<Table<Value>>(jointSeparator(), context)),
        toFirst_(joined_->separator, first_->separator),
        toSecond_(joined_->separator, second_->separator) {
    if (decides) takes_.resize(blocks());
  }

  /// Returns true when done.
  bool advance(Budget& budget) {
    const std::size_t count = std::min(joined_->size(), kBlockSize);
    do {
      const Value* first = &first_->values[toFirst_.ofBlock(block_)];
      const Value* second = &second_->values[toSecond_.ofBlock(block_)];
      Value* out = &joined_->values[block_ * kBlockSize];
      if (decides_) {
        takes_[block_] = decideBlock(first, second, out, count);
        if (gains_.capacity() > 0) noteGains(first, second, count, budget);
      } else {
        addBlock(first, second, out, count);
      }
      budget.spend(20 + count * sizeof(Value) /
                            (joined_->separator.size() > kWidestCachedSeparator ? 1 : 4));
    } while (++block_ < blocks() && !budget.exhausted());
    return block_ == blocks();
  }

  bool decides() const { return decides_; }
  Layer takeLayer() { return std::move(joined_); }
  /// One bit for each joined state: whether it is best to take the vertex decided.
  std::vector<std::uint64_t> takeDecisions() { return std::move(takes_); }
  /// Makes it keep what that would gain, too.
  void keepGains() { gains_.reserve(joined_->size()); }
  std::vector<float> takeGains() { return std::move(gains_); }

 private:
  Vertices jointSeparator() const {
    Vertices joint;
    std::set_union(first_->separator.begin(), first_->separator.end(), second_->separator.begin(),
                   second_->separator.end(), std::back_inserter(joint), std::greater<>());
    if (decides_) joint.pop_back();
    return joint;
  }

  std::size_t blocks() const { return (joined_->size() + kBlockSize - 1) / kBlockSize; }

  void addBlock(const Value* first, const Value* second, Value* out, std::size_t count) const {
    for (std::size_t state = 0; state < count; ++state) {
      out[state] = first[toFirst_.withinBlock[state]] + second[toSecond_.withinBlock[state]];
    }
  }

  std::uint64_t decideBlock(const Value* first, const Value* second, Value* out,
                            std::size_t count) const {
    const Value* firstTaking = first + first_->size() / 2;
    const Value* secondTaking = second + second_->size() / 2;
    std::uint64_t taken = 0;
    for (std::size_t state = count; state-- > 0;) {
      const std::uint32_t inFirst = toFirst_.withinBlock[state];
      const std::uint32_t inSecond = toSecond_.withinBlock[state];
      const Value skip = first[inFirst] + second[inSecond];
      const Value gain = firstTaking[inFirst] + secondTaking[inSecond] - skip;
      // The sign bit in place of a comparison, which WebAssembly engines turn into a jump.
      const Value better = -gain >> (8 * sizeof(Value) - 1);
      out[state] = skip + (gain & better);
      taken = 2 * taken - static_cast<std::uint64_t>(better);
    }
    return taken;
  }

  void noteGains(const Value* first, const Value* second, std::size_t count, Budget& budget) {
    for (std::size_t state = 0; state < count; ++state) {
      const Value* one = first + toFirst_.withinBlock[state];
      const Value* other = second + toSecond_.withinBlock[state];
      const Value taking = one[first_->size() / 2] + other[second_->size() / 2];
      gains_.push_back(static_cast<float>(taking - *one - *other));
    }
    budget.spend(3 * count);
  }

  Layer first_;
  Layer second_;
  bool decides_;
  Layer joined_;
  std::vector<std::uint64_t> takes_;
  std::vector<float> gains_;
  Projection toFirst_;
  Projection toSecond_;
  std::size_t block_ = 0;
};

}  // namespace mwis
