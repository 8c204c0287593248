#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// Looks for a vertex order with small frontiers, and compiles the exact diagram for it. Gives up
/// if it finds none that is affordable. The graph must outlive it.
std::unique_ptr<Search> makeFrontierSearch(const Graph& graph, Context& context);

}  // namespace mwis
