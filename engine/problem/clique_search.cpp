#include "problem/clique_search.hpp"

#include "graph/degeneracy.hpp"
#include "search/nesting_search.hpp"

namespace mwis {
namespace {

/// Every clique lies among the later neighbours of its first vertex, and in degeneracy order
/// those are few. The vertices are taken from the last, so that the densest core comes first.
class NeighbourhoodSearch final : public NestingSearch {
 public:
  NeighbourhoodSearch(Graph graph, Context& context, SearchMaker independentSets)
      : graph_(std::move(graph)),
        context_(context),
        independentSets_(independentSets),
        order_(degeneracy(graph_).order),
        later_(graph_.size()),
        slot_(graph_.size(), kNoVertex) {
    std::vector<bool> passed(graph_.size(), false);
    boundOfFirst_.push_back(0);
    for (const Vertex vertex : order_) {
      passed[vertex] = true;
      for (const Vertex neighbour : graph_.neighbours(vertex)) {
        if (!passed[neighbour]) later_[vertex].push_back(neighbour);
      }
      boundOfFirst_.push_back(std::max(boundOfFirst_.back(), reach(vertex)));
    }
  }

  void advance(Budget& budget) override {
    collectLoans();
    while (!budget.exhausted()) {
      if (inner()) {
        advanceInner(budget);
        if (inner()) return;
      } else if (const auto next = takeNext(budget)) {
        enter(around(*next), independentSets_(conflictsAround(*next, budget), context_));
      } else {
        if (ledger().empty()) finish();
        return;
      }
    }
  }

  Weight bound() const override {
    return std::max({boundOfFirst_[order_.size()], innerBound(), ledger().bound()});
  }

  std::optional<Weight> rootBound() const override { return boundOfFirst_.back(); }

  std::shared_ptr<Loan> lend() override {
    Budget unlimited(0);
    const auto next = takeNext(unlimited);
    if (!next) return inner() ? inner()->lend() : nullptr;
    return ledger().lendBuilt(conflictsAround(*next, unlimited), around(*next), reach(*next),
                              floor());
  }

 private:
  Branch around(Vertex centre) const { return {graph_.weight(centre), {centre}, later_[centre]}; }

  Weight reach(Vertex vertex) const {
    return graph_.weight(vertex) + graph_.weightOf(later_[vertex]);
  }

  std::optional<Vertex> takeNext(Budget& budget) {
    while (boundOfFirst_[order_.size()] > floor()) {
      const Vertex vertex = order_.back();
      order_.pop_back();
      budget.spend(20);
      if (reach(vertex) > floor()) return vertex;
    }
    return std::nullopt;
  }

  /// The complement of the subgraph on a vertex's later neighbours.
  Graph conflictsAround(Vertex centre, Budget& budget) {
    const Vertices& members = later_[centre];
    std::vector<Weight> weights;
    for (const Vertex member : members) {
      slot_[member] = weights.size();
      weights.push_back(graph_.weight(member));
    }
    std::vector<Edge> edges;
    for (const Vertex member : members) {
      for (const Vertex other : later_[member]) {
        if (slot_[other] != kNoVertex) edges.push_back({slot_[member], slot_[other]});
      }
      budget.spend(later_[member].size() + 4 * members.size());
    }
    for (const Vertex member : members) slot_[member] = kNoVertex;
    budget.spend(1000);
    return Graph(std::move(weights), edges).complement();
  }

  Graph graph_;
  Context& context_;
  SearchMaker independentSets_;
  /// The vertices still to be taken.
  Vertices order_;
  std::vector<Vertices> later_;
  /// Entry i bounds the cliques that start at one of the first i vertices of the order.
  std::vector<Weight> boundOfFirst_;
  Vertices slot_;
};

bool complementIsAffordable(const Graph& graph) {
  constexpr double kTrivialEdges = 10'000;
  constexpr double kModerateEdges = 2'000'000;
  const auto edges = static_cast<double>(graph.edgeCount());
  const double missing = graph.size() * (graph.size() - 1.0) / 2 - edges;
  return missing <= std::max({kTrivialEdges, std::min(20 * edges, kModerateEdges), 2 * edges});
}

}  // namespace

std::unique_ptr<Search> makeNeighbourhoodSearch(Graph graph, Context& context,
                                                SearchMaker independentSets) {
  return std::make_unique<NeighbourhoodSearch>(std::move(graph), context, independentSets);
}

std::unique_ptr<Search> makeCliqueSearch(Graph graph, Context& context,
                                         SearchMaker independentSets) {
  if (complementIsAffordable(graph)) return independentSets(graph.complement(), context);
  return makeNeighbourhoodSearch(std::move(graph), context, independentSets);
}

}  // namespace mwis
