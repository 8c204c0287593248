#pragma once

#include <cstdint>
#include <vector>

#include "auto/clique_program/basis_inverse.hpp"
#include "graph/graph.hpp"

namespace mwis {

/// The dual simplex method for: maximise weights · x, with each x in [0, 1] and each clique's sum
/// at most 1. Every variable is bounded on both sides, so any basis is a valid start, and cliques
/// and vertices can come and go between solves. Nothing here is trusted: it only proposes prices.
class PackingSimplex {
 public:
  explicit PackingSimplex(const std::vector<double>& weights);

  const std::vector<Vertices>& cliques() const { return cliques_; }
  double price(std::size_t clique) const { return prices_[clique]; }
  double amount(Vertex vertex) const { return variables_[vertex].amount; }
  /// The vertex's weight less the prices of its cliques.
  double profit(Vertex vertex) const { return variables_[vertex].profit; }

  /// A vertex that is not allowed is held at 0.
  void allow(Vertex vertex, bool allowed) { variables_[vertex].limit = allowed ? 1 : 0; }
  void addClique(Vertices members, Budget& budget);
  void dropSlackCliques(Budget& budget);

  /// Call after a change and before iterate(). It also clears accumulated rounding errors.
  void refresh(Budget& budget);
  /// One pivot. Returns false at the optimum.
  bool iterate(Budget& budget);

 private:
  static constexpr std::size_t kNotBasic = ~std::size_t{0};

  /// The vertices, and then a slack for each clique.
  struct Variable {
    double weight = 0;
    double profit = 0;
    double amount = 0;
    double limit = 1;
    std::size_t line = kNotBasic;
  };

  struct Breakpoint {
    double ratio;
    std::size_t variable;
  };

  std::size_t mostInfeasibleLine() const;
  void computeTableauRow(std::size_t line, Budget& budget);
  std::size_t chooseEntering(double excess, Budget& budget);
  void addColumn(std::size_t variable, double factor);
  void moveBasics(Budget& budget);
  void computeProfits(Budget& budget);

  std::size_t vertices_;
  std::vector<Variable> variables_;
  std::vector<Vertices> cliques_;
  std::vector<std::vector<std::uint32_t>> cliquesOf_;
  std::vector<double> prices_;
  std::vector<std::size_t> basis_;
  BasisInverse inverse_;

  // Scratch space.
  std::vector<double> row_;
  std::vector<double> change_;
  std::vector<double> column_;
  std::vector<Breakpoint> breakpoints_;
};

}  // namespace mwis
