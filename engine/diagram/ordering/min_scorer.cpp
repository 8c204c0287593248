#include "diagram/ordering/bit_counts.hpp"
#include "diagram/ordering/scorer.hpp"

namespace mwis {
namespace {

/// Counts anew for every layer, and only in the columns of 128 vertices that have candidates.
class MinScorer final : public Scorer {
 public:
  void look(const Subgraph& /*subgraph*/, const Layer& layer, Budget& /*budget*/) override {
    layer_ = &layer;
    ++stamp_;
  }

  Scored lowest(const Candidates& candidates, Budget& budget) override {
    return layer_->size() >> kFewPlanes == 0 ? lowest(candidates, narrow_, budget)
                                             : lowest(candidates, wide_, budget);
  }

  std::string_view merit() const override { return "is in the fewest states"; }

 private:
  /// Enough for the usual widths, and few enough to stay in registers.
  static constexpr int kFewPlanes = 7;

  template <int Planes>
  struct Column {
    BitCounts<Planes> counts;
    std::uint64_t stamp = 0;
  };

  template <int Planes>
  Scored lowest(const Candidates& candidates, std::vector<Column<Planes>>& columns,
                Budget& budget) {
    if (2 * columns.size() < layer_->words()) columns.resize((layer_->words() + 1) / 2);
    Scored best;
    for (const Candidates::Part part : candidates.parts()) {
      Column<Planes>& column = columns[part.word / 2];
      if (column.stamp != stamp_) column = {count<Planes>(part.word / 2, budget), stamp_};
      const Scored scored = column.counts.lowest(part);
      if (scored.score < best.score) best = scored;
      budget.spend(Planes);
    }
    return best;
  }

  template <int Planes>
  BitCounts<Planes> count(std::size_t column, Budget& budget) const {
    const bool paired = layer_->words() == 1;
    const Node vectors = paired ? (layer_->size() + 1) / 2 : layer_->size();
    BitCounts<Planes> counts(layer_->states() + 2 * column, paired ? 2 : layer_->words(), vectors);
    if (paired) counts.addHalves();
    budget.spend(Planes + vectors);
    return counts;
  }

  const Layer* layer_ = nullptr;
  std::uint64_t stamp_ = 0;
  std::vector<Column<kFewPlanes>> narrow_;
  std::vector<Column<32>> wide_;
};

}  // namespace

std::unique_ptr<Scorer> makeMinScorer() { return std::make_unique<MinScorer>(); }

}  // namespace mwis
