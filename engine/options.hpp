#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include "graph/graph.hpp"
#include "technique.hpp"

namespace mwis {

enum class Problem { IndependentSet, Clique, VertexCover };
enum class ClusterOrder { Descending, Ascending };
enum class Heuristic { Min, Cds };
enum class Merge { SortObj, BorderTie };
enum class Clustering { KMeans, Similarity };
enum class Feature { Degree, OwnWeight, NeighbourhoodWeight, CoreNumber };
enum class Pruning { None, Cover };

struct Options {
  Problem problem = Problem::IndependentSet;
  /// "auto", or the name of a registered ordering.
  std::string strategy = "auto";

  std::uint32_t width = 100;
  ClusterOrder clusterOrder = ClusterOrder::Descending;
  Heuristic heuristic = Heuristic::Min;
  Merge merge = Merge::SortObj;
  Clustering clustering = Clustering::KMeans;
  std::vector<Feature> features = {Feature::Degree, Feature::OwnWeight};
  bool scaleFeatures = false;
  /// Replaces the strategy's own cluster count, unless it is 0.
  std::uint32_t clusters = 0;
  Pruning pruning = Pruning::None;
  /// The search numbers these vertices first, in this order, and the others after them. The
  /// "fixed-order" strategy builds its layers by that numbering; the others break ties by it.
  Vertices order;

  /// Forced into and out of the solution: for a vertex cover, into and out of the cover.
  Vertices include;
  Vertices exclude;
  /// Techniques switched off, to measure what each is worth.
  std::vector<Technique> without;

  double timeLimitSeconds = std::numeric_limits<double>::infinity();
  std::size_t memoryLimitBytes = std::size_t{1} << 30;
  std::uint64_t seed = 1;

  /// A formula that replaces the heuristic, unless it is empty.
  std::string score;

  bool uses(Technique technique) const {
    return std::find(without.begin(), without.end(), technique) == without.end();
  }
};

}  // namespace mwis
