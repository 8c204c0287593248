#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "diagram/ordering/candidates.hpp"
#include "diagram/ordering/cluster_count.hpp"
#include "diagram/ordering/clusterer.hpp"
#include "diagram/ordering/ordering.hpp"
#include "diagram/ordering/scorer.hpp"

namespace mwis {

/// The paper's framework: cluster the vertices, and let a heuristic pick within the clusters.
/// Subclasses decide which cluster to pick from, and when.
class ClusteredOrdering : public Ordering {
 public:
  /// `ownScore` is a formula that replaces the options' heuristic and their score.
  ClusteredOrdering(const OrderingSetup& setup, ClusterPolicy policy,
                    std::string_view ownScore = {});

  void start(const Subgraph& subgraph) override;
  bool ready() const final { return stage_ == Stage::Ready; }
  void prepare(Budget& budget) final;

 protected:
  struct Cluster {
    Candidates candidates;
    Weight weight = 0;
  };

  const Subgraph& subgraph() const { return *subgraph_; }
  /// By total weight, in the options' cluster order. None starts empty.
  std::span<Cluster> clusters() { return {clusters_.data(), count_}; }
  bool clustered() const { return count_ > 1; }

  /// Scores by this layer from now on.
  void look(const Layer& layer, Budget& budget) { scorer_->look(*subgraph_, layer, budget); }
  /// Takes the heuristic's choice out of a cluster.
  Scored pick(Cluster& cluster, Budget& budget);
  /// The start of a sentence on why a vertex was picked.
  std::string whyPicked() const;

 private:
  enum class Stage { Waiting, Clustering, Ready };

  void gather(const std::vector<Vertex>& labels);
  void notePick(Vertex picked, const Candidates& candidates);

  const Options& options_;
  OrderingNotes* notes_;
  ClusterPolicy policy_;
  std::unique_ptr<Scorer> scorer_;
  std::unique_ptr<Clusterer> clusterer_;
  const Subgraph* subgraph_ = nullptr;
  Stage stage_ = Stage::Ready;
  /// Only the first `count_` are in use; the others keep their memory for later.
  std::vector<Cluster> clusters_;
  Vertex count_ = 0;
};

}  // namespace mwis
