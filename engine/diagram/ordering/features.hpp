#pragma once

#include <span>
#include <vector>

#include "diagram/layer/subgraph.hpp"
#include "options.hpp"

namespace mwis {

/// Writes one feature of every vertex, as measured within the subgraph.
void measureFeature(const Subgraph& subgraph, Feature feature, std::span<double> values,
                    Budget& budget);

/// Writes the options' features of every vertex: all values of
/// the first feature, then all of the second, and so on. Scaling maps each onto 0 to 1.
void measureFeatures(const Subgraph& subgraph, const Options& options, std::vector<double>& values,
                     Budget& budget);

}  // namespace mwis
