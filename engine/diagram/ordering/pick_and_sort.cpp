#include <algorithm>

#include "diagram/ordering/clustered_ordering.hpp"

namespace mwis {
namespace {

enum class SortBy { VertexWeight, Score };

class PickAndSort final : public ClusteredOrdering {
 public:
  PickAndSort(const OrderingSetup& setup, ClusterPolicy policy, SortBy sortBy)
      : ClusteredOrdering(setup, policy), sortBy_(sortBy) {}

  void start(const Subgraph& subgraph) override {
    ClusteredOrdering::start(subgraph);
    picks_.clear();
  }

  Vertex next(const Layer& layer, Budget& budget) override {
    if (picks_.empty()) pickAndSort(layer, budget);
    const Vertex vertex = picks_.back().vertex;
    picks_.pop_back();
    return vertex;
  }

  std::string reason() const override {
    if (!clustered()) return whyPicked() + ".";
    return whyPicked() +
           ", as of the start of this round. A round's picks, one from each cluster, go " +
           (sortBy_ == SortBy::Score ? "lowest score first." : "heaviest first.");
  }

 private:
  /// One round of the paper's Algorithm 4: a vertex from each cluster, all by the same layer.
  void pickAndSort(const Layer& layer, Budget& budget) {
    look(layer, budget);
    for (Cluster& cluster : clusters()) {
      if (!cluster.candidates.empty()) picks_.push_back(pick(cluster, budget));
    }
    std::sort(picks_.rbegin(), picks_.rend(),
              [&](const Scored& left, const Scored& right) { return goesBefore(left, right); });
    budget.spend(static_cast<Work>(clusters().size()));
  }

  bool goesBefore(const Scored& left, const Scored& right) const {
    const auto beats = [&](const Scored& one, const Scored& other) {
      return sortBy_ == SortBy::Score
                 ? isLower(one.score, other.score)
                 : subgraph().weight(one.vertex) > subgraph().weight(other.vertex);
    };
    return left.vertex < right.vertex ? !beats(right, left) : beats(left, right);
  }

  SortBy sortBy_;
  /// What is left of the round, the next vertex last.
  std::vector<Scored> picks_;
};

}  // namespace

std::unique_ptr<Ordering> makePasFixed(const OrderingSetup& setup) {
  return std::make_unique<PickAndSort>(setup, ClusterPolicy::Fixed, SortBy::VertexWeight);
}

std::unique_ptr<Ordering> makePasAdaptive(const OrderingSetup& setup) {
  return std::make_unique<PickAndSort>(setup, ClusterPolicy::Adaptive, SortBy::VertexWeight);
}

std::unique_ptr<Ordering> makePasVoFixed(const OrderingSetup& setup) {
  return std::make_unique<PickAndSort>(setup, ClusterPolicy::Fixed, SortBy::Score);
}

std::unique_ptr<Ordering> makePasVoAdaptive(const OrderingSetup& setup) {
  return std::make_unique<PickAndSort>(setup, ClusterPolicy::Adaptive, SortBy::Score);
}

}  // namespace mwis
