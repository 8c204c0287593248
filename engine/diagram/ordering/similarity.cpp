#include <algorithm>
#include <array>
#include <numeric>
#include <queue>
#include <tuple>
#include <utility>

#include "diagram/ordering/clusterer.hpp"

namespace mwis {
namespace {

/// Two vertices, and the share of their closed neighbourhoods that is common to both.
struct Link {
  double similarity = 0;
  Vertex from = 0;
  Vertex to = 0;

  /// The order of a heap: the most similar on top, and then the lowest numbers.
  bool operator<(const Link& other) const {
    return std::tie(similarity, other.from, other.to) < std::tie(other.similarity, from, to);
  }
};

/// Links each vertex to the few most similar to it, and clusters that graph by single linkage:
/// the strongest links first, but none that would make a group larger than its even share.
class SimilarityClusterer final : public Clusterer {
 public:
  void start(const Subgraph& subgraph, Vertex count, Budget& budget) override {
    subgraph_ = &subgraph;
    count_ = count;
    const Vertex size = subgraph.size();
    degrees_.resize(size);
    for (Vertex vertex = 0; vertex < size; ++vertex) degrees_[vertex] = subgraph.degree(vertex);
    shared_.assign(size, 0);
    groupSizes_.assign(size, 1);
    leaders_.resize(size);
    std::iota(leaders_.begin(), leaders_.end(), 0);
    linked_ = 0;
    links_ = {};
    budget.spend(5 * Work{size});
  }

  bool advance(Budget& budget) override {
    do {
      if (linked_ < subgraph_->size()) {
        link(linked_++, budget);
      } else if (!links_.empty()) {
        unite(links_.top());
        links_.pop();
        budget.spend(50);
      } else {
        label();
        return true;
      }
    } while (!budget.exhausted());
    return false;
  }

  const std::vector<Vertex>& labels() const override { return labels_; }

 private:
  static constexpr std::size_t kLinksPerVertex = 3;

  void link(Vertex vertex, Budget& budget) {
    const auto meet = [&](Vertex other) {
      if (other != vertex && shared_[other]++ == 0) met_.push_back(other);
    };
    const auto meetAround = [&](Vertex middle) {
      meet(middle);
      subgraph_->forEachNeighbour(middle, meet);
      budget.spend(5 + 2 * Work{degrees_[middle]});
    };
    meetAround(vertex);
    subgraph_->forEachNeighbour(vertex, meetAround);

    std::array<Link, kLinksPerVertex> best{};
    for (const Vertex other : met_) {
      const double shared = std::exchange(shared_[other], 0);
      Link link{shared / (degrees_[vertex] + degrees_[other] + 2 - shared), vertex, other};
      for (Link& kept : best) {
        if (kept < link) std::swap(kept, link);
      }
    }
    met_.clear();
    for (const Link& link : best) {
      if (link.similarity > 0) links_.push(link);
    }
  }

  Vertex leaderOf(Vertex vertex) {
    while (leaders_[vertex] != vertex) vertex = leaders_[vertex] = leaders_[leaders_[vertex]];
    return vertex;
  }

  Vertex evenShare() const { return (subgraph_->size() + count_ - 1) / count_; }

  void unite(const Link& link) {
    const Vertex first = leaderOf(link.from);
    const Vertex second = leaderOf(link.to);
    if (first == second || groupSizes_[first] + groupSizes_[second] > evenShare()) return;
    leaders_[second] = first;
    groupSizes_[first] += groupSizes_[second];
  }

  /// There may be more groups than clusters. Each goes whole into the cluster where its middle
  /// falls when the groups are laid end to end.
  void label() {
    const Vertex size = subgraph_->size();
    labels_.assign(size, kNoVertex);
    Vertex laid = 0;
    for (Vertex vertex = 0; vertex < size; ++vertex) {
      const Vertex leader = leaderOf(vertex);
      if (labels_[leader] == kNoVertex) {
        labels_[leader] = std::uint64_t{laid + groupSizes_[leader] / 2} * count_ / size;
        laid += groupSizes_[leader];
      }
      labels_[vertex] = labels_[leader];
    }
  }

  const Subgraph* subgraph_ = nullptr;
  Vertex count_ = 0;
  Vertex linked_ = 0;
  std::vector<Vertex> degrees_;
  std::vector<Vertex> shared_;
  Vertices met_;
  std::priority_queue<Link> links_;
  Vertices leaders_;
  std::vector<Vertex> groupSizes_;
  std::vector<Vertex> labels_;
};

}  // namespace

std::unique_ptr<Clusterer> makeSimilarityClusterer() {
  return std::make_unique<SimilarityClusterer>();
}

}  // namespace mwis
