#include "auto/clique_program/packing_simplex.hpp"

#include <algorithm>
#include <cmath>

namespace mwis {
namespace {

constexpr double kFeasible = 1e-7;
constexpr double kSmallestPivot = 1e-6;

}  // namespace

PackingSimplex::PackingSimplex(const std::vector<double>& weights)
    : vertices_(weights.size()), cliquesOf_(weights.size()) {
  for (const double weight : weights) variables_.push_back({weight});
}

void PackingSimplex::addClique(Vertices members, Budget& budget) {
  std::vector<std::size_t> basicMembers;
  for (const Vertex member : members) {
    cliquesOf_[member].push_back(cliques_.size());
    if (variables_[member].line != kNotBasic) basicMembers.push_back(variables_[member].line);
  }
  inverse_.addConstraint(basicMembers, budget);
  cliques_.push_back(std::move(members));
  prices_.push_back(0);
  variables_.push_back({.line = basis_.size()});
  basis_.push_back(variables_.size() - 1);
}

void PackingSimplex::dropSlackCliques(Budget& budget) {
  for (std::size_t clique = cliques_.size(); clique-- > 0;) {
    const std::size_t line = variables_[vertices_ + clique].line;
    if (line == kNotBasic) continue;
    inverse_.dropConstraint(clique, line);
    variables_[basis_[line] = basis_.back()].line = line;
    basis_.pop_back();

    std::swap(cliques_[clique], cliques_.back());
    cliques_.pop_back();
    prices_[clique] = prices_.back();
    prices_.pop_back();
    const Variable moved = variables_[vertices_ + clique] = variables_.back();
    variables_.pop_back();
    if (clique < cliques_.size() && moved.line != kNotBasic)
      basis_[moved.line] = vertices_ + clique;
    budget.spend(5 * cliques_.size());
  }
  for (auto& list : cliquesOf_) list.clear();
  for (std::uint32_t clique = 0; clique < cliques_.size(); ++clique) {
    for (const Vertex member : cliques_[clique]) cliquesOf_[member].push_back(clique);
    budget.spend(3 * cliques_[clique].size());
  }
}

void PackingSimplex::computeProfits(Budget& budget) {
  for (Variable& variable : variables_) variable.profit = variable.weight;
  for (std::size_t clique = 0; clique < cliques_.size(); ++clique) {
    if (prices_[clique] == 0) continue;
    variables_[vertices_ + clique].profit = -prices_[clique];
    for (const Vertex member : cliques_[clique]) variables_[member].profit -= prices_[clique];
    budget.spend(cliques_[clique].size());
  }
}

void PackingSimplex::refresh(Budget& budget) {
  // A basic variable's profit should be 0, so whatever it shows corrects the prices.
  computeProfits(budget);
  for (std::size_t line = 0; line < basis_.size(); ++line) {
    const double error = variables_[basis_[line]].profit;
    const double* const entries = inverse_.line(line).data();
    for (std::size_t clique = 0; clique < prices_.size(); ++clique)
      prices_[clique] += error * entries[clique];
  }
  computeProfits(budget);

  change_.assign(cliques_.size(), -1);
  for (std::size_t index = 0; index < variables_.size(); ++index) {
    Variable& variable = variables_[index];
    variable.amount = variable.line == kNotBasic && variable.profit > 0 ? variable.limit : 0;
    if (variable.amount != 0) addColumn(index, variable.amount);
  }
  moveBasics(budget);
  budget.spend(5 * variables_.size() + basis_.size() * basis_.size() / 2);
}

void PackingSimplex::addColumn(std::size_t variable, double factor) {
  if (variable >= vertices_) {
    change_[variable - vertices_] += factor;
    return;
  }
  for (const std::uint32_t clique : cliquesOf_[variable]) change_[clique] += factor;
}

/// The basic variables make room for `change_` in each clique.
void PackingSimplex::moveBasics(Budget& budget) {
  inverse_.multiply(change_, column_, budget);
  for (std::size_t line = 0; line < basis_.size(); ++line)
    variables_[basis_[line]].amount -= column_[line];
}

std::size_t PackingSimplex::mostInfeasibleLine() const {
  std::size_t worst = kNotBasic;
  double steepest = 0;
  for (std::size_t line = 0; line < basis_.size(); ++line) {
    const Variable& variable = variables_[basis_[line]];
    const double excess = std::max(-variable.amount, variable.amount - variable.limit);
    if (excess <= kFeasible || excess * excess <= steepest * inverse_.squaredLength(line)) continue;
    steepest = excess * excess / inverse_.squaredLength(line);
    worst = line;
  }
  return worst;
}

void PackingSimplex::computeTableauRow(std::size_t line, Budget& budget) {
  row_.assign(variables_.size(), 0);
  for (std::size_t clique = 0; clique < cliques_.size(); ++clique) {
    const double entry = row_[vertices_ + clique] = inverse_.line(line)[clique];
    if (std::abs(entry) < 1e-13) continue;
    for (const Vertex member : cliques_[clique]) row_[member] += entry;
    budget.spend(5 + cliques_[clique].size());
  }
}

/// The long-step rule: variables jump to their other bound for as long as that does not
/// overshoot, and the first that would enters the basis.
std::size_t PackingSimplex::chooseEntering(double excess, Budget& budget) {
  breakpoints_.clear();
  for (std::size_t index = 0; index < variables_.size(); ++index) {
    const Variable& variable = variables_[index];
    const double help = (excess > 0) == (variable.amount == 0) ? row_[index] : -row_[index];
    if (help < kSmallestPivot || variable.line != kNotBasic || variable.limit == 0) continue;
    breakpoints_.push_back({std::abs(variable.profit) / help, index});
  }
  const auto later = [](const Breakpoint& a, const Breakpoint& b) {
    return a.ratio != b.ratio ? a.ratio > b.ratio : a.variable > b.variable;
  };
  std::make_heap(breakpoints_.begin(), breakpoints_.end(), later);
  budget.spend(6 * variables_.size() + 15 * breakpoints_.size());

  change_.assign(cliques_.size(), 0);
  for (double left = std::abs(excess); !breakpoints_.empty(); breakpoints_.pop_back()) {
    std::pop_heap(breakpoints_.begin(), breakpoints_.end(), later);
    const std::size_t index = breakpoints_.back().variable;
    left -= std::abs(row_[index]);
    if (left <= kFeasible || breakpoints_.size() == 1) return index;
    double& amount = variables_[index].amount;
    addColumn(index, 1 - 2 * amount);
    amount = 1 - amount;
  }
  return kNotBasic;
}

bool PackingSimplex::iterate(Budget& budget) {
  const std::size_t line = mostInfeasibleLine();
  if (line == kNotBasic) return false;
  Variable& leaving = variables_[basis_[line]];
  const double target = leaving.amount < 0 ? 0 : leaving.limit;
  computeTableauRow(line, budget);
  const std::size_t index = chooseEntering(leaving.amount - target, budget);
  if (index == kNotBasic) return false;
  moveBasics(budget);

  Variable& entering = variables_[index];
  const double priceStep = entering.profit / row_[index];
  for (std::size_t other = 0; other < variables_.size(); ++other)
    variables_[other].profit -= priceStep * row_[other];
  for (std::size_t clique = 0; clique < prices_.size(); ++clique)
    prices_[clique] += priceStep * row_[vertices_ + clique];

  const double amountStep = (leaving.amount - target) / row_[index];
  change_.assign(cliques_.size(), 0);
  addColumn(index, 1);
  inverse_.multiply(change_, column_, budget);
  for (std::size_t other = 0; other < basis_.size(); ++other)
    variables_[basis_[other]].amount -= amountStep * column_[other];
  inverse_.pivot(line, column_, budget);

  entering.amount += amountStep;
  entering.line = line;
  leaving.amount = target;
  leaving.line = kNotBasic;
  basis_[line] = index;
  return true;
}

}  // namespace mwis
