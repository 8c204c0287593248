#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "diagram/ordering/candidates.hpp"
#include "diagram/ordering/ordering.hpp"

namespace mwis {

/// A heuristic that scores vertices by the states of a layer.
class Scorer {
 public:
  virtual ~Scorer() = default;

  /// Begins a diagram: the subgraph may have changed.
  virtual void start() {}
  /// Takes the layer that the next calls of lowest() are about.
  virtual void look(const Subgraph& subgraph, const Layer& layer, Budget& budget) = 0;
  /// The candidate with the lowest score; of several, the one with the lowest number.
  virtual Scored lowest(const Candidates& candidates, Budget& budget) = 0;
  /// Completes the sentence "Of these vertices, it …".
  virtual std::string merit() const = 0;
  /// What went into the last score of a vertex.
  virtual std::vector<Term> termsOf(Vertex /*vertex*/) const { return {}; }
};

/// MIN: the number of states that hold the vertex.
std::unique_ptr<Scorer> makeMinScorer();
/// Current degree sum: the vertex's degree, summed over the subgraphs that the states induce.
std::unique_ptr<Scorer> makeCdsScorer();
/// Throws formula::Error. The formula sees the weights divided by 10^weightScale.
std::unique_ptr<Scorer> makeFormulaScorer(std::string_view formula, int weightScale);

}  // namespace mwis
