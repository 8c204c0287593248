#include "diagram/ordering/clustered_ordering.hpp"

namespace mwis {
namespace {

class ClusterByCluster final : public ClusteredOrdering {
 public:
  using ClusteredOrdering::ClusteredOrdering;

  void start(const Subgraph& subgraph) override {
    ClusteredOrdering::start(subgraph);
    current_ = 0;
  }

  Vertex next(const Layer& layer, Budget& budget) override {
    return clusterByCluster(layer, budget);
  }

  std::string reason() const override {
    return whyPicked() + (clustered() ? ". Each cluster is used up before the next." : ".");
  }

 private:
  /// The paper's Algorithm 3: uses up each cluster before going on to the next.
  Vertex clusterByCluster(const Layer& layer, Budget& budget) {
    if (clusters()[current_].candidates.empty()) ++current_;
    look(layer, budget);
    return pick(clusters()[current_], budget).vertex;
  }

  std::size_t current_ = 0;
};

}  // namespace

/// The baseline is the same code with all the vertices in one cluster.
std::unique_ptr<Ordering> makeMin(const OrderingSetup& setup) {
  return std::make_unique<ClusterByCluster>(setup, ClusterPolicy::None);
}

/// Weighs in one step what Cluster-by-Cluster trades in two: few new nodes, and heavy vertices
/// early.
std::unique_ptr<Ordering> makeWeightedMin(const OrderingSetup& setup) {
  return std::make_unique<ClusterByCluster>(setup, ClusterPolicy::None, "states / weight");
}

std::unique_ptr<Ordering> makeCbcFixed(const OrderingSetup& setup) {
  return std::make_unique<ClusterByCluster>(setup, ClusterPolicy::Fixed);
}

std::unique_ptr<Ordering> makeCbcAdaptive(const OrderingSetup& setup) {
  return std::make_unique<ClusterByCluster>(setup, ClusterPolicy::Adaptive);
}

}  // namespace mwis
