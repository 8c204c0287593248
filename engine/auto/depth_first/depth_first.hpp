#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// The most vertices that it takes. Ordering them is one step, of quadratic cost.
inline constexpr Vertex kDepthFirstLimit = 8192;

/// Bit-parallel depth-first branch and bound, for small or dense graphs.
std::unique_ptr<Search> makeDepthFirstSearch(const Graph& graph, Context& context);

/// The same for cliques. The complement exists only as bits.
std::unique_ptr<Search> makeDepthFirstCliqueSearch(const Graph& graph, Context& context);

/// Independent sets, with the vertices left in their order.
std::unique_ptr<Search> makeGivenOrderSearch(const Graph& graph, Context& context);

}  // namespace mwis
