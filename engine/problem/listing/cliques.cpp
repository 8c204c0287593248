#include <algorithm>

#include "graph/degeneracy.hpp"
#include "problem/listing/listing.hpp"
#include "problem/listing/trial.hpp"
#include "search/reservation.hpp"

namespace mwis {
namespace {

/// From this density on, the complement has at most three times the edges.
constexpr double kDense = 0.25;

/// A maximal clique is also maximal among the later neighbours of its first vertex, and in
/// degeneracy order those are few. Different maximal cliques there grow into different ones of
/// the graph, none lighter, so the best of each neighbourhood are enough.
class CliqueListing final : public Listing {
 public:
  CliqueListing(Graph graph, Context& context, const ListingRequest& request)
      : Listing(request),
        graph_(std::move(graph)),
        context_(context),
        request_(request),
        memory_(context, 0),
        order_(request.proved ? degeneracy(graph_).order : Vertices()),
        later_(graph_.size(), false) {
    const auto& weights = graph_.weights();
    Vertices best = request.best;
    if (best.empty())
      best = {Vertex(std::max_element(weights.begin(), weights.end()) - weights.begin())};
    Budget unlimited(0);
    best = grown(std::move(best), unlimited);
    offer(graph_.weightOf(best), best);
    shortlist_.add({0, std::move(best)});
  }

  void advance(Budget& budget) override {
    while (!budget.exhausted()) {
      memory_.resize(graph_.bytes() + shortlist_.bytes());
      if (inner_) {
        inner_->advance(budget);
        if (!inner_->finished()) return;
        collect(shortlist_, budget);
        inner_.reset();
      } else if (trial_) {
        if (!trial_->advance(budget)) return;
        if (auto best = trial_->answer()) startListing(std::move(*best));
        trial_.reset();
      } else if (order_.empty() || shortlist_.slack() < 0) {
        return finish();
      } else {
        startTrial(budget);
      }
    }
  }

  std::shared_ptr<Loan> lend() override {
    if (inner_) return inner_->lend();
    return trial_ ? trial_->lend() : nullptr;
  }

  std::vector<Vertices> sets() const override {
    Shortlist all = shortlist_;
    Budget unlimited(0);
    if (inner_) collect(all, unlimited);
    std::vector<Vertices> sets;
    for (const auto& entry : all.entries()) sets.push_back(entry.vertices);
    return sets;
  }

 private:
  /// What a clique of the centre's later neighbours must weigh to improve the list.
  Weight least() const { return value() - graph_.weight(centre_) - shortlist_.slack(); }

  void startTrial(Budget& budget) {
    centre_ = order_.back();
    order_.pop_back();
    members_.clear();
    for (const Vertex neighbour : graph_.neighbours(centre_)) {
      if (later_[neighbour]) members_.push_back(neighbour);
    }
    later_[centre_] = true;
    budget.spend(50 + 2 * graph_.degree(centre_));
    if (graph_.weightOf(members_) < least()) return;

    std::vector<Weight> weights;
    std::vector<Edge> edges;
    for (Vertex index = 0; index < members_.size(); ++index) {
      weights.push_back(graph_.weight(members_[index]));
      for (Vertex earlier = 0; earlier < index; ++earlier) {
        if (!graph_.adjacent(members_[earlier], members_[index])) edges.push_back({earlier, index});
      }
      budget.spend(200 + 30 * Work{index});
    }
    conflicts_ = Graph(std::move(weights), edges);
    trial_.emplace(conflicts_, least(), request_.independentSets, context_);
  }

  void startListing(Vertices best) {
    ListingRequest request = request_;
    request.within = conflicts_.weightOf(best) - least();
    request.best = std::move(best);
    request.solveWork = 0;
    inner_ = listIndependentSets(std::move(conflicts_), context_, request);
  }

  void collect(Shortlist& shortlist, Budget& budget) const {
    for (Vertices& clique : inner_->sets()) {
      for (Vertex& vertex : clique) vertex = members_[vertex];
      clique.push_back(centre_);
      clique = grown(std::move(clique), budget);
      shortlist.add({value() - graph_.weightOf(clique), clique});
    }
  }

  /// A maximal clique that holds this one, in order.
  Vertices grown(Vertices clique, Budget& budget) const {
    const Vertex sparsest =
        *std::min_element(clique.begin(), clique.end(),
                          [&](Vertex a, Vertex b) { return graph_.degree(a) < graph_.degree(b); });
    for (const Vertex other : graph_.neighbours(sparsest)) {
      const auto joins = [&](Vertex member) { return graph_.adjacent(member, other); };
      if (std::all_of(clique.begin(), clique.end(), joins)) clique.push_back(other);
    }
    budget.spend(500 + 50 * Work{graph_.degree(sparsest)});
    std::sort(clique.begin(), clique.end());
    return clique;
  }

  Graph graph_;
  Context& context_;
  ListingRequest request_;
  Reservation memory_;
  /// The vertices still to be taken, from the last.
  Vertices order_;
  std::vector<bool> later_;

  Vertex centre_ = kNoVertex;
  Vertices members_;
  Graph conflicts_;
  std::optional<Trial> trial_;
  std::unique_ptr<Listing> inner_;
};

}  // namespace

std::unique_ptr<Listing> listCliques(Graph graph, Context& context, const ListingRequest& request) {
  if (graph.size() < 2 || graph.density() >= kDense) {
    return listIndependentSets(graph.complement(), context, request);
  }
  return std::make_unique<CliqueListing>(std::move(graph), context, request);
}

}  // namespace mwis
