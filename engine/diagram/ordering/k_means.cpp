#include <algorithm>
#include <limits>
#include <numeric>
#include <span>

#include "diagram/ordering/clusterer.hpp"
#include "diagram/ordering/features.hpp"

namespace mwis {
namespace {

/// Lloyd's algorithm. Coordinates are stored feature by feature, for vertices and centres alike.
class KMeans final : public Clusterer {
 public:
  explicit KMeans(const Options& options) : options_(options) {}

  void start(const Subgraph& subgraph, Vertex count, Budget& budget) override {
    size_ = subgraph.size();
    count_ = count;
    measureFeatures(subgraph, options_, points_, budget);
    placeCentres();
    labels_.assign(size_, kNoVertex);
    rounds_ = 0;
    assigned_ = 0;
    moved_ = false;
  }

  bool advance(Budget& budget) override {
    do {
      assignBatch(budget);
      if (assigned_ < size_) continue;
      if (!moved_ || ++rounds_ == kMostRounds) return true;
      moveCentres();
      assigned_ = 0;
      moved_ = false;
    } while (!budget.exhausted());
    return false;
  }

  const std::vector<Vertex>& labels() const override { return labels_; }

 private:
  static constexpr int kMostRounds = 50;
  static constexpr Vertex kBatch = 64;

  std::size_t dimensions() const { return options_.features.size(); }
  const double* column(std::size_t feature) const { return points_.data() + feature * size_; }

  /// Evenly along the feature with the widest range, and midway in the others.
  void placeCentres() {
    centres_.resize(dimensions() * count_);
    std::size_t widest = 0;
    double widestRange = 0;
    for (std::size_t feature = 0; feature < dimensions(); ++feature) {
      double low = column(feature)[0];
      double high = low;
      for (Vertex vertex = 1; vertex < size_; ++vertex) {
        low = std::min(low, column(feature)[vertex]);
        high = std::max(high, column(feature)[vertex]);
      }
      std::fill_n(&centres_[feature * count_], count_, (low + high) / 2);
      if (high - low > widestRange) {
        widest = feature;
        widestRange = high - low;
      }
    }
    for (Vertex centre = 0; centre < count_; ++centre) {
      centres_[widest * count_ + centre] += widestRange * ((centre + 0.5) / count_ - 0.5);
    }
  }

  /// Gives some more vertices their nearest centre; of several, the first.
  void assignBatch(Budget& budget) {
    const Vertex batch = std::min(kBatch, size_ - assigned_);
    double nearest[kBatch];
    Vertex labels[kBatch] = {};
    std::fill_n(nearest, batch, std::numeric_limits<double>::infinity());
    for (Vertex centre = 0; centre < count_; ++centre) {
      double distances[kBatch] = {};
      for (std::size_t feature = 0; feature < dimensions(); ++feature) {
        const double* values = column(feature) + assigned_;
        const double middle = centres_[feature * count_ + centre];
        for (Vertex index = 0; index < batch; ++index) {
          distances[index] += (values[index] - middle) * (values[index] - middle);
        }
      }
      for (Vertex index = 0; index < batch; ++index) {
        labels[index] = distances[index] < nearest[index] ? centre : labels[index];
        nearest[index] = std::min(nearest[index], distances[index]);
      }
    }
    moved_ = moved_ || !std::equal(labels, labels + batch, &labels_[assigned_]);
    std::copy_n(labels, batch, &labels_[assigned_]);
    assigned_ += batch;
    budget.spend(Work{batch} * (count_ + 1) * static_cast<Work>(dimensions()));
  }

  /// A centre with no vertex stays where it is.
  void moveCentres() {
    members_.assign(count_, 0);
    for (const Vertex label : labels_) ++members_[label];
    for (std::size_t feature = 0; feature < dimensions(); ++feature) {
      sums_.assign(count_, 0);
      for (Vertex vertex = 0; vertex < size_; ++vertex) {
        sums_[labels_[vertex]] += column(feature)[vertex];
      }
      for (Vertex centre = 0; centre < count_; ++centre) {
        if (members_[centre] > 0) {
          centres_[feature * count_ + centre] = sums_[centre] / members_[centre];
        }
      }
    }
  }

  const Options& options_;
  Vertex size_ = 0;
  Vertex count_ = 0;
  std::vector<double> points_;
  std::vector<double> centres_;
  std::vector<double> sums_;
  std::vector<Vertex> members_;
  std::vector<Vertex> labels_;
  int rounds_ = 0;
  Vertex assigned_ = 0;
  bool moved_ = false;
};

}  // namespace

std::unique_ptr<Clusterer> makeKMeans(const Options& options) {
  return std::make_unique<KMeans>(options);
}

}  // namespace mwis
