#pragma once

#include <memory>
#include <vector>

#include "diagram/layer/subgraph.hpp"
#include "options.hpp"
#include "search/budget.hpp"

namespace mwis {

/// Splits a subgraph's vertices into groups, the same way on every machine.
class Clusterer {
 public:
  virtual ~Clusterer() = default;

  /// The count is at least 2 and at most the subgraph's size.
  virtual void start(const Subgraph& subgraph, Vertex count, Budget& budget) = 0;
  /// Returns true once the labels are final.
  virtual bool advance(Budget& budget) = 0;
  /// For each vertex, a number below the count. Some numbers may not occur.
  virtual const std::vector<Vertex>& labels() const = 0;
};

std::unique_ptr<Clusterer> makeKMeans(const Options& options);
std::unique_ptr<Clusterer> makeSimilarityClusterer();

}  // namespace mwis
