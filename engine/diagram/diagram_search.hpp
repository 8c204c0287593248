#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// The paper's branch and bound, with the ordering that the options name.
std::unique_ptr<Search> makeDiagramSearch(Graph graph, Context& context);

}  // namespace mwis
