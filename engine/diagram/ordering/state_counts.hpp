#pragma once

#include <cstdint>
#include <vector>

#include "diagram/ordering/bit_counts.hpp"

namespace mwis {

/// How many of a layer's states hold each vertex. It counts anew for every layer, and only in
/// the columns of 128 vertices that have candidates.
class StateCounts {
 public:
  void look(const Layer& layer) {
    layer_ = &layer;
    ++stamp_;
  }

  /// Visits each part of the candidates, with the BitCounts that cover it.
  template <class Visit>
  void forEachPart(const Candidates& candidates, Budget& budget, Visit visit) {
    if (layer_->size() >> kFewPlanes == 0) {
      forEachPart(candidates, narrow_, budget, visit);
    } else {
      forEachPart(candidates, wide_, budget, visit);
    }
  }

 private:
  /// Enough for the usual widths, and few enough to stay in registers.
  static constexpr int kFewPlanes = 7;

  template <int Planes>
  struct Column {
    BitCounts<Planes> counts;
    std::uint64_t stamp = 0;
  };

  template <int Planes, class Visit>
  void forEachPart(const Candidates& candidates, std::vector<Column<Planes>>& columns,
                   Budget& budget, Visit visit) {
    if (2 * columns.size() < layer_->words()) columns.resize((layer_->words() + 1) / 2);
    for (const Candidates::Part part : candidates.parts()) {
      Column<Planes>& column = columns[part.word / 2];
      if (column.stamp != stamp_) column = {count<Planes>(part.word / 2, budget), stamp_};
      visit(part, column.counts);
      budget.spend(Planes);
    }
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

}  // namespace mwis
