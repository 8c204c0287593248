#include "auto/prices/clique_cuts.hpp"

#include <algorithm>

#include "auto/keep_neighbours.hpp"

namespace mwis {
namespace {

constexpr double kUsed = 1e-3;
constexpr double kViolated = 1.03;

}  // namespace

void CliqueCuts::separate(Stages& stages) {
  stages.each(graph_.size(), [&](Vertex seed) -> Work {
    if (seed == 0) inCut_.clear();
    return program_.amount(seed) > kUsed && !inCut_.has(seed) ? growFrom(seed) : 3;
  });
}

Work CliqueCuts::growFrom(Vertex seed) {
  Work work = 20 + 3 * Work{graph_.degree(seed)};
  clique_.assign(1, seed);
  candidates_.clear();
  for (const Vertex neighbour : graph_.neighbours(seed)) {
    if (program_.amount(neighbour) > kUsed) candidates_.push_back(neighbour);
  }
  if (program_.amount(seed) + absorbCandidates(work) < kViolated) return work;

  for (const Vertex member : clique_) inCut_.insert(member);
  for (const Vertex neighbour : graph_.neighbours(seed)) {
    if (program_.amount(neighbour) <= kUsed) candidates_.push_back(neighbour);
  }
  for (const Vertex member : std::span(clique_).subspan(1))
    work += keepNeighbours(candidates_, graph_, member, adjacent_);
  absorbCandidates(work);
  program_.addLimit(clique_, 1);
  return work;
}

double CliqueCuts::absorbCandidates(Work& work) {
  double sum = 0;
  while (!candidates_.empty()) {
    const Vertex member = *std::max_element(
        candidates_.begin(), candidates_.end(),
        [&](Vertex a, Vertex b) { return program_.amount(a) < program_.amount(b); });
    clique_.push_back(member);
    sum += program_.amount(member);
    work += 4 * static_cast<Work>(candidates_.size());
    work += keepNeighbours(candidates_, graph_, member, adjacent_);
  }
  return sum;
}

}  // namespace mwis
