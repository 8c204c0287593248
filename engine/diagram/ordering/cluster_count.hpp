#pragma once

#include <algorithm>
#include <bit>

#include "options.hpp"

namespace mwis {

enum class ClusterPolicy { None, Fixed, Adaptive };

/// How many clusters to look for in a subproblem of `size` vertices.
inline Vertex clusterCount(ClusterPolicy policy, Vertex size, const Options& options) {
  const Vertex small = 2 * std::bit_width(options.width - 1);  // 2 * ceil(log2(width))
  if (policy == ClusterPolicy::None || size <= small) return 1;
  if (options.clusters != 0) return std::min(options.clusters, size);
  if (policy == ClusterPolicy::Fixed) return std::min<Vertex>(2, size);
  // The paper's formula divides by zero at width 1.
  return std::max<Vertex>(size / std::max<Vertex>(small, 1) / 2, 1);
}

}  // namespace mwis
