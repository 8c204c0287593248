#include "problem/clique_search.hpp"

#include "graph/degeneracy.hpp"
#include "search/loan.hpp"

namespace mwis {
namespace {

/// Every clique lies among the later neighbours of its first vertex, and in degeneracy order
/// those are few. The vertices are taken from the last, so that the densest core comes first.
class NeighbourhoodSearch final : public Search {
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
    if (auto find = ledger_.collect(floor())) offer(find->value, std::move(find->solution));
    while (!budget.exhausted()) {
      if (inner_) {
        advanceInner(budget);
        if (inner_) return;
      } else if (const auto next = takeNext(budget)) {
        centre_ = *next;
        inner_ = independentSets_(conflictsAround(centre_, budget), context_);
      } else {
        if (ledger_.empty()) finish();
        return;
      }
    }
  }

  Weight bound() const override {
    const Weight current = inner_ ? graph_.weight(centre_) + inner_->ceiling() : 0;
    return std::max({boundOfFirst_[order_.size()], current, ledger_.bound()});
  }

  std::optional<Weight> rootBound() const override { return boundOfFirst_.back(); }

  std::shared_ptr<Loan> lend() override {
    Budget unlimited(0);
    const auto next = takeNext(unlimited);
    if (!next) return inner_ ? inner_->lend() : nullptr;
    return ledger_.lendBuilt(conflictsAround(*next, unlimited), {graph_.weight(*next), {*next}},
                             later_[*next], reach(*next), floor());
  }

 private:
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

  void advanceInner(Budget& budget) {
    inner_->raiseFloor(floor() - graph_.weight(centre_));
    inner_->advance(budget);
    if (const Weight found = graph_.weight(centre_) + inner_->value(); found > value()) {
      Vertices clique{centre_};
      for (const Vertex member : inner_->solution()) clique.push_back(later_[centre_][member]);
      offer(found, std::move(clique));
    }
    if (inner_->finished()) inner_.reset();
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
  Vertex centre_ = kNoVertex;
  std::unique_ptr<Search> inner_;
  Ledger ledger_;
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
