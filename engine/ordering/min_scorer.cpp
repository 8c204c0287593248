#include <algorithm>
#include <bit>

#include "diagram/simd.hpp"
#include "ordering/scorer.hpp"

namespace mwis {
namespace {

using simd::Words;

/// Adds three bits in every position: the sum stays in `sum`, and the carry is returned.
template <class Bits>
Bits addBits(Bits& sum, Bits first, Bits second) {
  const Bits odd = sum ^ first;
  const Bits carry = (sum & first) | (odd & second);
  sum = odd ^ second;
  return carry;
}

/// A count for each of 128 positions, sliced into bits: planes[i] holds bit i of every count.
struct Counts {
  Words planes[32];

  /// Counts the set bits of `count` vectors, which lie `stride` words apart, eight at a time.
  void tally(const Word* words, std::size_t stride, Node count, int planeCount) {
    Words ones{}, twos{}, fours{};
    for (int plane = 3; plane < planeCount; ++plane) planes[plane] = Words{};
    for (Node done = 0; done < count; done += 8, words += 8 * stride) {
      const auto addPair = [&](std::size_t first) {
        return addBits(ones, simd::load<Words>(words + first * stride),
                       simd::load<Words>(words + (first + 1) * stride));
      };
      const auto addFour = [&](std::size_t first) {
        const Words carry = addPair(first);
        return addBits(twos, carry, addPair(first + 2));
      };
      const Words half = addFour(0);
      Words carry = addBits(fours, half, addFour(4));
      for (int plane = 3; plane < planeCount; ++plane)
        carry = addBits(planes[plane], carry, Words{});
    }
    planes[0] = ones;
    planes[1] = twos;
    planes[2] = fours;
  }

  /// Where a vector held two states, makes each half of the counts their sum.
  void addHalves(int planeCount) {
    Words carry{};
    for (int plane = 0; plane < planeCount; ++plane) {
      carry = addBits(planes[plane], __builtin_shufflevector(planes[plane], planes[plane], 1, 0),
                      carry);
    }
  }

  /// From the highest bit down, keeps the candidates with a 0 there if any has one.
  Scored lowest(Candidates::Part part, int planeCount) const {
    std::uint64_t count = 0;
    for (int plane = planeCount; plane-- > 0;) {
      const Word without = part.bits & ~planes[plane][part.word % 2];
      count = 2 * count + (without == 0);
      part.bits = without == 0 ? part.bits : without;
    }
    return {static_cast<Vertex>(part.word * kWordBits + std::countr_zero(part.bits)), count};
  }
};

/// Counts anew for every layer, and only in the words where there are candidates.
class MinScorer final : public Scorer {
 public:
  void look(const Subgraph& /*subgraph*/, const Layer& layer, Budget& /*budget*/) override {
    layer_ = &layer;
    planeCount_ = std::bit_width(layer.size());
    ++stamp_;
    if (2 * columns_.size() < layer.words()) columns_.resize((layer.words() + 1) / 2);
  }

  Scored lowest(const Candidates& candidates, Budget& budget) override {
    Scored best;
    for (const Candidates::Part part : candidates.parts()) {
      const Scored scored = countsOf(part.word / 2, budget).lowest(part, planeCount_);
      if (scored.score < best.score) best = scored;
      budget.spend(10);
    }
    return best;
  }

  std::string_view merit() const override { return "is in the fewest states"; }

 private:
  struct Column {
    Counts counts;
    std::uint64_t stamp = 0;
  };

  const Counts& countsOf(std::size_t index, Budget& budget) {
    Column& column = columns_[index];
    if (column.stamp == stamp_) return column.counts;
    column.stamp = stamp_;
    const bool paired = layer_->words() == 1;
    const Node vectors = paired ? (layer_->size() + 1) / 2 : layer_->size();
    column.counts.tally(layer_->states() + 2 * index, paired ? 2 : layer_->words(), vectors,
                        planeCount_);
    if (paired) column.counts.addHalves(planeCount_);
    budget.spend(10 + vectors);
    return column.counts;
  }

  const Layer* layer_ = nullptr;
  int planeCount_ = 0;
  std::uint64_t stamp_ = 0;
  std::vector<Column> columns_;
};

}  // namespace

std::unique_ptr<Scorer> makeMinScorer() { return std::make_unique<MinScorer>(); }

}  // namespace mwis
