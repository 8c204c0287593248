#pragma once

#include <memory>

#include "auto/reduce/reducer.hpp"
#include "search/search.hpp"

namespace mwis {

/// Reduces the graph, and gives each connected component of the kernel to its own search.
std::unique_ptr<Search> makeReducingSearch(Graph graph, Context& context, Rules rules,
                                           SearchMaker forComponent);

}  // namespace mwis
