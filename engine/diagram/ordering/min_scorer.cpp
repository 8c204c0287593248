#include "diagram/ordering/scorer.hpp"
#include "diagram/ordering/state_counts.hpp"

namespace mwis {
namespace {

class MinScorer final : public Scorer {
 public:
  void look(const Subgraph& /*subgraph*/, const Layer& layer, Budget& /*budget*/) override {
    counts_.look(layer);
  }

  Scored lowest(const Candidates& candidates, Budget& budget) override {
    Scored best;
    counts_.forEachPart(candidates, budget, [&](Candidates::Part part, const auto& counts) {
      const Scored scored = counts.lowest(part);
      if (scored.score < best.score) best = scored;
    });
    return best;
  }

  std::string merit() const override { return "is in the fewest states"; }

 private:
  StateCounts counts_;
};

}  // namespace

std::unique_ptr<Scorer> makeMinScorer() { return std::make_unique<MinScorer>(); }

}  // namespace mwis
