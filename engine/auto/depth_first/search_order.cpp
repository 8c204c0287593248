#include "auto/depth_first/search_order.hpp"

#include <algorithm>
#include <limits>

#include "graph/rough_weights.hpp"

namespace mwis {

Vertices searchOrder(const Matrix& matrix, Vertices members) {
  const std::vector<std::int64_t> weights = roughWeights(matrix.weights());
  VertexSet unplaced = matrix.maskOf(members);
  // A dense matrix counts what a neighbourhood lacks, which shifts every load by the same amount.
  const std::int64_t sign = matrix.dense() ? -1 : 1;
  std::vector<std::int64_t> load(matrix.size());
  for (const Vertex member : members) {
    std::int64_t sum = 0;
    matrix.forEachOfFewer(member, unplaced, [&](Vertex other) { sum += weights[other]; });
    load[member] = weights[member] + sign * sum;
  }
  for (auto end = members.end(); end != members.begin(); --end) {
    auto heaviest = members.begin();
    std::int64_t most = std::numeric_limits<std::int64_t>::min();
    for (auto member = members.begin(); member != end; ++member) {
      heaviest = load[*member] >= most ? member : heaviest;
      most = std::max(most, load[*member]);
    }
    const Vertex last = *heaviest;
    *std::copy(heaviest + 1, end, heaviest) = last;
    unplaced.erase(last);
    const std::int64_t relief = sign * weights[last];
    matrix.forEachOfFewer(last, unplaced, [&](Vertex other) { load[other] -= relief; });
  }
  return members;
}

}  // namespace mwis
