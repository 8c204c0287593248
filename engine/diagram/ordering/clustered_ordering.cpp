#include "diagram/ordering/clustered_ordering.hpp"

#include <algorithm>

namespace mwis {
namespace {

std::unique_ptr<Scorer> scorerFor(const Options& options, std::string_view ownScore) {
  const std::string_view formula = ownScore.empty() ? options.score : ownScore;
  if (!formula.empty()) return makeFormulaScorer(formula, options.weightScale);
  return options.heuristic == Heuristic::Min ? makeMinScorer() : makeCdsScorer();
}

}  // namespace

ClusteredOrdering::ClusteredOrdering(const OrderingSetup& setup, ClusterPolicy policy,
                                     std::string_view ownScore)
    : options_(setup.options),
      notes_(setup.notes),
      policy_(policy),
      scorer_(scorerFor(options_, ownScore)),
      clusterer_(options_.clustering == Clustering::KMeans ? makeKMeans(options_)
                                                           : makeSimilarityClusterer()) {}

void ClusteredOrdering::start(const Subgraph& subgraph) {
  subgraph_ = &subgraph;
  scorer_->start();
  count_ = clusterCount(policy_, subgraph.size(), options_);
  if (clusters_.size() < count_) clusters_.resize(count_);
  for (Cluster& cluster : clusters()) {
    cluster.candidates.clear();
    cluster.weight = 0;
  }
  stage_ = clustered() ? Stage::Waiting : Stage::Ready;
  if (!clustered()) clusters_[0].candidates.fill(subgraph.size());
}

void ClusteredOrdering::prepare(Budget& budget) {
  if (stage_ == Stage::Waiting) clusterer_->start(*subgraph_, count_, budget);
  stage_ = Stage::Clustering;
  if (!clusterer_->advance(budget)) return;
  gather(clusterer_->labels());
  budget.spend(3 * Work{subgraph_->size()});
  stage_ = Stage::Ready;
}

void ClusteredOrdering::gather(const std::vector<Vertex>& labels) {
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    clusters_[labels[vertex]].candidates.append(vertex);
    clusters_[labels[vertex]].weight += subgraph_->weight(vertex);
  }
  const auto end = std::partition(clusters().begin(), clusters().end(), [](const Cluster& cluster) {
    return !cluster.candidates.empty();
  });
  count_ = end - clusters().begin();
  const bool descending = options_.clusterOrder == ClusterOrder::Descending;
  std::sort(clusters().begin(), end, [&](const Cluster& left, const Cluster& right) {
    return left.weight != right.weight ? (left.weight > right.weight) == descending
                                       : left.candidates.first() < right.candidates.first();
  });

  if (notes_ == nullptr || !clustered()) return;
  for (const Cluster& cluster : clusters()) {
    Vertices& members = notes_->clusters.emplace_back();
    cluster.candidates.forEach([&](Vertex vertex) { members.push_back(vertex); });
  }
}

Scored ClusteredOrdering::pick(Cluster& cluster, Budget& budget) {
  const Scored picked = scorer_->lowest(cluster.candidates, budget);
  if (notes_ != nullptr && !notes_->candidates.empty()) notePick(picked.vertex, cluster.candidates);
  cluster.candidates.erase(picked.vertex);
  return picked;
}

void ClusteredOrdering::notePick(Vertex picked, const Candidates& candidates) {
  Budget unused(0);
  candidates.forEach([&](Vertex vertex) {
    Candidates alone;
    alone.append(vertex);
    const Scored scored = scorer_->lowest(alone, unused);
    notes_->candidates[picked].push_back({scored, scorer_->termsOf(vertex)});
  });
}

std::string ClusteredOrdering::whyPicked() const {
  return std::string(clustered() ? "Of the vertices left in its cluster, it "
                                 : "Of all the vertices left, it ")
      .append(scorer_->merit());
}

}  // namespace mwis
