#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// Branch and cut on the linear program over the graph's cliques. Where conflicts come from shared
/// resources, that bound is often almost exact while greedy covers are far off. It asks for little
/// time where the bound proves loose.
///
/// The graph must outlive it, and its total weight must be at most kNarrowTotal.
std::unique_ptr<Search> makeCliqueProgram(const Graph& graph, Context& context);

}  // namespace mwis
