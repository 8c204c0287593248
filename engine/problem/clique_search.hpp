#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// A search whose solutions are cliques. It runs `independentSets` on the complement, which for
/// a large sparse graph it builds only for one neighbourhood at a time.
std::unique_ptr<Search> makeCliqueSearch(Graph graph, Context& context,
                                         SearchMaker independentSets);

/// Always goes neighbourhood by neighbourhood.
std::unique_ptr<Search> makeNeighbourhoodSearch(Graph graph, Context& context,
                                                SearchMaker independentSets);

}  // namespace mwis
