#pragma once

#include <vector>

#include "diagram/layer/subgraph.hpp"
#include "options.hpp"

namespace mwis {

/// Writes the options' features of every vertex, as measured within the subgraph: all values of
/// the first feature, then all of the second, and so on. Scaling maps each onto 0 to 1.
void measureFeatures(const Subgraph& subgraph, const Options& options, std::vector<double>& values,
                     Budget& budget);

}  // namespace mwis
