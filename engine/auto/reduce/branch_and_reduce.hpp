#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// Takes a vertex of the highest degree, then leaves it out, and hands each graph that remains to
/// `forBranch`, which is expected to reduce it. The graph must not be empty.
std::unique_ptr<Search> makeBranchingSearch(Graph graph, Context& context, SearchMaker forBranch);

}  // namespace mwis
