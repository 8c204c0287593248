#include <bit>

#include "diagram/ordering/scorer.hpp"

namespace mwis {
namespace {

/// An edge adds one to the score of its ends for each state that holds both. So the layer is
/// transposed into a set of nodes for each vertex, and those sets are intersected.
class CdsScorer final : public Scorer {
 public:
  void look(const Subgraph& subgraph, const Layer& layer, Budget& budget) override {
    subgraph_ = &subgraph;
    words_ = wordOf(layer.size() - 1) + 1;
    holders_.assign(subgraph.size() * words_, 0);
    Work work = static_cast<Work>(holders_.size());
    for (Node node = 0; node < layer.size(); ++node) {
      forEachVertex(layer.state(node), [&](Vertex vertex) {
        holders_[vertex * words_ + wordOf(node)] |= bitOf(node);
        ++work;
      });
    }
    budget.spend(work);
  }

  Scored lowest(const Candidates& candidates, Budget& budget) override {
    Scored best;
    Work work = 0;
    candidates.forEach([&](Vertex vertex) {
      std::int64_t sum = 0;
      subgraph_->forEachNeighbour(vertex, [&](Vertex neighbour) {
        for (std::size_t word = 0; word < words_; ++word) {
          sum +=
              std::popcount(holders_[vertex * words_ + word] & holders_[neighbour * words_ + word]);
        }
        work += static_cast<Work>(words_);
      });
      if (const auto score = static_cast<double>(sum); score < best.score) best = {vertex, score};
      work += static_cast<Work>(subgraph_->hasMatrix() ? 2 + subgraph_->words() : 2);
    });
    budget.spend(work);
    return best;
  }

  std::string merit() const override {
    return "has the fewest neighbours, summed over the states that hold it";
  }

 private:
  const Subgraph* subgraph_ = nullptr;
  std::size_t words_ = 0;
  std::vector<Word> holders_;
};

}  // namespace

std::unique_ptr<Scorer> makeCdsScorer() { return std::make_unique<CdsScorer>(); }

}  // namespace mwis
