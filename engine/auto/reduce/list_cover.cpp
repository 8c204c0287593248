#include "auto/reduce/list_cover.hpp"

#include <algorithm>
#include <utility>

#include "graph/degeneracy.hpp"

namespace mwis {

std::optional<Weight> ListCover::advance(const Graph& graph, Budget& budget) {
  // The degeneracy order gives a better cover, but is found in one step.
  constexpr std::size_t kMostBytesToOrder = 4'000'000;
  stages_.resume(budget);
  stages_.once([&] {
    unpaid_ = graph.weights();
    if (graph.bytes() <= kMostBytesToOrder) order_ = degeneracy(graph).order;
    return 10 * graph.size() + (order_.empty() ? 0 : graph.bytes());
  });
  stages_.each(graph.size(),
               [&](Vertex index) { return payFor(graph, order_.empty() ? index : order_[index]); });
  return stages_.done() ? std::optional(bound_) : std::nullopt;
}

Work ListCover::payFor(const Graph& graph, Vertex vertex) {
  // These keep the cost near linear. After its last clique a vertex pays for itself.
  constexpr std::size_t kLargestClique = 24;
  constexpr int kCliquesPerVertex = 8;
  Work work = 30;
  for (int count = 0; count < kCliquesPerVertex && unpaid_[vertex] > 0; ++count) {
    clique_.assign(1, vertex);
    joinable_.clear();
    for (const Vertex neighbour : graph.neighbours(vertex)) {
      work += 4;
      if (unpaid_[neighbour] > 0) joinable_.push_back(neighbour);
      if (joinable_.size() == kLargestClique) break;
    }
    if (joinable_.empty()) break;
    Weight share = unpaid_[vertex];
    while (!joinable_.empty()) {
      const Vertex member =
          *std::max_element(joinable_.begin(), joinable_.end(),
                            [&](Vertex a, Vertex b) { return unpaid_[a] < unpaid_[b]; });
      clique_.push_back(member);
      share = std::min(share, unpaid_[member]);
      work += 20 * static_cast<Work>(joinable_.size());
      std::erase_if(joinable_, [&](Vertex other) { return !graph.adjacent(member, other); });
    }
    for (const Vertex member : clique_) unpaid_[member] -= share;
    bound_ += share;
  }
  bound_ += std::exchange(unpaid_[vertex], 0);
  return work;
}

}  // namespace mwis
