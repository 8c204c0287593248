#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

#include "diagram/ordering/features.hpp"
#include "diagram/ordering/formula/evaluator.hpp"
#include "diagram/ordering/scorer.hpp"
#include "diagram/ordering/state_counts.hpp"

namespace mwis {
namespace {

using formula::Name;

class FormulaScorer final : public Scorer {
 public:
  FormulaScorer(std::string_view text, int weightScale)
      : FormulaScorer(text, formula::parse(text), weightScale) {}

  void start() override { measured_ = false; }

  void look(const Subgraph& subgraph, const Layer& layer, Budget& budget) override {
    if (!std::exchange(measured_, true)) measure(subgraph, budget);
    counts_.look(layer);
  }

  Scored lowest(const Candidates& candidates, Budget& budget) override {
    Scored best{candidates.first(), NAN};
    counts_.forEachPart(candidates, budget, [&](Candidates::Part part, const auto& counts) {
      best = lowest(part, counts.unsliced(part.word), best);
      budget.spend(30 + std::popcount(part.bits) * std::ssize(plan_.perLayer));
    });
    return best;
  }

  std::string merit() const override { return "has the lowest " + text_; }

  std::vector<Term> termsOf(Vertex vertex) const override {
    std::vector<Term> terms;
    for (const Name name : names_) {
      terms.push_back({formula::kNames[columnOf(name)], columns_[columnOf(name)][vertex]});
    }
    return terms;
  }

 private:
  FormulaScorer(std::string_view text, const formula::Steps& steps, int weightScale)
      : text_(text),
        weightUnit_(formula::power(10, weightScale)),
        plan_(steps),
        columns_(formula::kNames.size() + plan_.perSubproblem.size()) {
    for (const formula::Step& step : steps) {
      const auto name = static_cast<Name>(step.column);
      const bool known = std::count(names_.begin(), names_.end(), name) > 0;
      if (step.operation == formula::Operation::Column && !known) names_.push_back(name);
    }
  }

  formula::Column& column(Name name) { return columns_[columnOf(name)]; }

  template <class Counts>
  Scored lowest(Candidates::Part part, const Counts& countAt, Scored best) {
    const auto first = static_cast<Vertex>(part.word * kWordBits);
    const auto consider = [&](Vertex vertex, double score) {
      if (isLower(score, best.score)) best = {vertex, score};
    };
    double* states = column(Name::States).data() + first;
    if (plan_.divisor) {
      const double* divisors = columns_[*plan_.divisor].data() + first;
      forEachVertex({&part.bits, 1}, [&](Vertex bit) {
        consider(first + bit, (states[bit] = countAt(bit)) / divisors[bit]);
      });
      return best;
    }
    std::size_t size = 0;
    forEachVertex({&part.bits, 1}, [&](Vertex bit) {
      states[bit] = countAt(bit);
      rows_[size++] = first + bit;
    });
    const double* scores = evaluator_.run(plan_.perLayer, columns_, {rows_.data(), size});
    for (std::size_t row = 0; row < size; ++row) consider(rows_[row], scores[row]);
    return best;
  }

  /// Computes all that stays the same from layer to layer.
  void measure(const Subgraph& subgraph, Budget& budget) {
    column(Name::States).resize(subgraph.size());
    for (const Name name : names_) measure(subgraph, name, budget);
    std::size_t next = formula::kNames.size();
    for (const formula::Steps& part : plan_.perSubproblem) {
      formula::Column& values = columns_[next++];
      values.resize(subgraph.size());
      for (Vertex first = 0; first < subgraph.size(); first += kWordBits) {
        const auto rows = std::span(rows_).first(std::min(kWordBits, subgraph.size() - first));
        std::iota(rows.begin(), rows.end(), first);
        std::copy_n(evaluator_.run(part, columns_, rows), rows.size(), &values[first]);
      }
      budget.spend(static_cast<Work>(subgraph.size() * part.size()));
    }
  }

  void measure(const Subgraph& subgraph, Name name, Budget& budget) {
    formula::Column& values = column(name);
    values.resize(subgraph.size());
    const auto measureIn = [&](double unit, Feature feature) {
      measureFeature(subgraph, feature, values, budget);
      for (double& value : values) value /= unit;
    };
    if (name == Name::OwnWeight) measureIn(weightUnit_, Feature::OwnWeight);
    if (name == Name::NeighbourhoodWeight) measureIn(weightUnit_, Feature::NeighbourhoodWeight);
    if (name == Name::Degree) measureIn(1, Feature::Degree);
    if (name == Name::Core) measureIn(1, Feature::CoreNumber);
    if (name == Name::Index) std::iota(values.begin(), values.end(), 0);
  }

  std::string text_;
  double weightUnit_;
  formula::Plan plan_;
  /// Those that the formula uses, in the order that it does.
  std::vector<Name> names_;
  std::vector<formula::Column> columns_;
  bool measured_ = false;
  StateCounts counts_;
  formula::Evaluator evaluator_;
  std::array<Vertex, kWordBits> rows_{};
};

}  // namespace

std::unique_ptr<Scorer> makeFormulaScorer(std::string_view formula, int weightScale) {
  return std::make_unique<FormulaScorer>(formula, weightScale);
}

}  // namespace mwis
