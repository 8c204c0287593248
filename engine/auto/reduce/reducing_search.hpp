#pragma once

#include <memory>

#include "auto/reduce/parts.hpp"
#include "auto/reduce/reducer.hpp"
#include "search/search.hpp"

namespace mwis {

/// Reduces the graph, and gives each connected component of the kernel to its own search. Short of
/// memory to reduce, it hands on the graph as it is. The graph must outlive it.
std::unique_ptr<Search> makeReducingSearch(const Graph& graph, Context& context,
                                           Reductions reductions, ComponentStarter forComponent);

}  // namespace mwis
