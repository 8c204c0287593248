#include "auto/clique_program/clique_cuts.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace mwis {
namespace {

constexpr double kUsed = 1e-6;
constexpr double kViolated = 1.02;

using Mask = std::vector<Word>;

bool holds(const Mask& mask, Vertex vertex) {
  return (mask[vertex / 64] >> (vertex % 64) & 1) != 0;
}

void join(Vertex vertex, const Matrix& matrix, Vertices& clique, Mask& joinable) {
  clique.push_back(vertex);
  const auto row = matrix.row(vertex);
  for (std::size_t word = 0; word < joinable.size(); ++word) joinable[word] &= row[word];
}

}  // namespace

Vertices byAmount(const PackingSimplex& program, Vertex size) {
  Vertices order(size);
  std::iota(order.begin(), order.end(), 0);
  const auto key = [&](Vertex vertex) {
    return std::tuple(std::max(program.amount(vertex), kUsed), program.profit(vertex), vertex);
  };
  std::sort(order.begin(), order.end(), [&](Vertex a, Vertex b) { return key(a) > key(b); });
  return order;
}

std::size_t addViolatedCliques(PackingSimplex& program, const Matrix& matrix, const Vertices& order,
                               std::size_t most, Budget& budget) {
  const auto unused = std::find_if(order.begin(), order.end(),
                                   [&](Vertex vertex) { return program.amount(vertex) <= kUsed; });
  std::vector<bool> inCut(matrix.size(), false);
  std::size_t added = 0;
  Vertices clique;
  Mask joinable;
  for (auto seed = order.begin(); seed != unused && added < most; ++seed) {
    if (inCut[*seed]) continue;
    clique.clear();
    joinable.assign(matrix.words(), ~Word{0});
    join(*seed, matrix, clique, joinable);
    double sum = program.amount(*seed);
    for (auto next = order.begin(); next != unused; ++next) {
      if (!holds(joinable, *next)) continue;
      join(*next, matrix, clique, joinable);
      sum += program.amount(*next);
    }
    budget.spend(3 * (unused - order.begin()) + clique.size() * (10 + matrix.words()));
    if (sum < kViolated) continue;

    for (auto next = unused; next != order.end(); ++next) {
      if (holds(joinable, *next)) join(*next, matrix, clique, joinable);
    }
    budget.spend(3 * order.size() + clique.size() * (10 + matrix.words()));
    for (const Vertex member : clique) inCut[member] = true;
    program.addClique(clique, budget);
    ++added;
  }
  return added;
}

}  // namespace mwis
