#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// The `auto` strategy: chooses its techniques from what it measures on the graph.
std::unique_ptr<Search> makeAutoSearch(Graph graph, Context& context);

}  // namespace mwis
