#include "diagram/ordering/features.hpp"

#include <algorithm>
#include <cstdint>
#include <span>

#include "graph/degeneracy.hpp"

namespace mwis {
namespace {

/// Converting 128 bits is a library call.
double toDouble(Weight weight) {
  const auto narrow = static_cast<std::int64_t>(weight);
  return narrow == weight ? static_cast<double>(narrow) : static_cast<double>(weight);
}

void scale(std::span<double> values) {
  const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
  const double low = *lowest;
  const double range = *highest - low;
  for (double& value : values) value = range == 0 ? 0 : (value - low) / range;
}

}  // namespace

void measureFeature(const Subgraph& subgraph, Feature feature, std::span<double> values,
                    Budget& budget) {
  const Vertex size = subgraph.size();
  const Work arcs = 2 * static_cast<Work>(subgraph.whole().edgeCount());
  budget.spend(2 * Work{size});
  switch (feature) {
    case Feature::Degree:
      for (Vertex vertex = 0; vertex < size; ++vertex) values[vertex] = subgraph.degree(vertex);
      budget.spend(subgraph.hasMatrix() ? static_cast<Work>(size * subgraph.words()) : arcs);
      return;
    case Feature::OwnWeight:
      for (Vertex vertex = 0; vertex < size; ++vertex) {
        values[vertex] = toDouble(subgraph.weight(vertex));
      }
      return;
    case Feature::NeighbourhoodWeight:
      for (Vertex vertex = 0; vertex < size; ++vertex) {
        Weight sum = 0;
        subgraph.forEachNeighbour(vertex, [&](Vertex other) { sum += subgraph.weight(other); });
        values[vertex] = toDouble(sum);
      }
      budget.spend(arcs);
      return;
    case Feature::CoreNumber:
      const auto cores = degeneracy(subgraph.whole().induced(subgraph.originals())).coreNumbers;
      std::copy(cores.begin(), cores.end(), values.begin());
      budget.spend(4 * arcs);
      return;
  }
}

void measureFeatures(const Subgraph& subgraph, const Options& options, std::vector<double>& values,
                     Budget& budget) {
  values.resize(options.features.size() * subgraph.size());
  for (std::size_t index = 0; index < options.features.size(); ++index) {
    const auto column = std::span(values).subspan(index * subgraph.size(), subgraph.size());
    measureFeature(subgraph, options.features[index], column, budget);
    if (options.scaleFeatures) scale(column);
  }
}

}  // namespace mwis
