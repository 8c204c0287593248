#include "depth_first/search_order.hpp"

#include <algorithm>

#include "graph/rough_weights.hpp"

namespace mwis {

Vertices searchOrder(const Matrix& matrix, Vertices members) {
  const std::vector<std::int64_t> weights = roughWeights(matrix.weights());
  std::vector<std::uint64_t> unplaced = matrix.maskOf(members);
  std::vector<std::int64_t> load(matrix.size());
  for (const Vertex member : members) {
    std::int64_t sum = weights[member];
    matrix.forEachNeighbour(member, unplaced, [&](Vertex other) { sum += weights[other]; });
    load[member] = sum;
  }
  for (auto end = members.end(); end != members.begin(); --end) {
    auto heaviest = members.begin();
    std::int64_t most = 0;
    for (auto member = members.begin(); member != end; ++member) {
      heaviest = load[*member] >= most ? member : heaviest;
      most = std::max(most, load[*member]);
    }
    const Vertex last = *heaviest;
    *std::copy(heaviest + 1, end, heaviest) = last;
    unplaced[last / 64] &= ~(std::uint64_t{1} << (last % 64));
    matrix.forEachNeighbour(last, unplaced, [&](Vertex other) { load[other] -= weights[last]; });
  }
  return members;
}

}  // namespace mwis
