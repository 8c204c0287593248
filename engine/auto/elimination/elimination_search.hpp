#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// Looks for a vertex order with small separators, and compiles the exact diagram for it. Gives up
/// if it finds none that is affordable. The graph must outlive it.
std::unique_ptr<Search> makeEliminationSearch(const Graph& graph, Context& context);

}  // namespace mwis
