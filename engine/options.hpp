#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "graph/graph.hpp"
#include "technique.hpp"

namespace mwis {

/// What users call the values of an enumeration, in its order. The first is the default.
template <typename Choice>
inline constexpr auto kChoiceNames = nullptr;

enum class Problem { IndependentSet, Clique, VertexCover };
template <>
inline constexpr std::array kChoiceNames<Problem>{"independent-set", "clique", "vertex-cover"};

enum class ClusterOrder { Descending, Ascending };
template <>
inline constexpr std::array kChoiceNames<ClusterOrder>{"descending", "ascending"};

enum class Heuristic { Min, Cds };
template <>
inline constexpr std::array kChoiceNames<Heuristic>{"min", "cds"};

enum class Merge { SortObj, BorderTie };
template <>
inline constexpr std::array kChoiceNames<Merge>{"sort-obj", "border-tie"};

enum class Clustering { KMeans, Similarity };
template <>
inline constexpr std::array kChoiceNames<Clustering>{"kmeans", "similarity"};

enum class Feature { Degree, OwnWeight, NeighbourhoodWeight, CoreNumber };
template <>
inline constexpr std::array kChoiceNames<Feature>{"degree", "weight", "neighbourhood-weight",
                                                  "core-number"};

enum class Pruning { None, Cover };
template <>
inline constexpr std::array kChoiceNames<Pruning>{"none", "cover"};

template <>
inline constexpr auto kChoiceNames<Technique> = kTechniqueNames;

/// Throws std::invalid_argument for an unknown name.
template <typename Choice>
Choice choiceNamed(std::string_view name) {
  const auto& names = kChoiceNames<Choice>;
  const auto found = std::find(names.begin(), names.end(), name);
  if (found != names.end()) return static_cast<Choice>(found - names.begin());
  throw std::invalid_argument("There is no choice called \"" + std::string(name) + '"');
}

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
  /// The graph's weights are the user's times 10 to this power. A formula sees the user's.
  int weightScale = 0;

  /// Lists up to this many of the best maximal sets, or minimal covers, unless it is 0.
  std::uint32_t solutions = 0;
  /// Keeps that list to the solutions within this weight of the optimum.
  Weight within = kLargestWeight;
  /// Stops once value and bound differ by at most this share of the larger.
  std::optional<double> gap;
  /// Stops once the value is as good as this.
  std::optional<Weight> target;

  bool uses(Technique technique) const {
    return std::find(without.begin(), without.end(), technique) == without.end();
  }
};

}  // namespace mwis
