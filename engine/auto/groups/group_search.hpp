#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// Partitions the graph into cliques, whose number bounds it, and looks for a set that meets that
/// bound. A vertex counts as so many of weight 1, so the weights must be small. It gives up where
/// the bound is not close. The graph must outlive it.
std::unique_ptr<Search> makeTransversalSearch(const Graph& graph, Context& context);

/// The depth-first search, with each clique of a partition kept together. Where the graph models
/// "choose one of each", that order gives the best cover there is. The graph must outlive it.
std::unique_ptr<Search> makeGroupOrderSearch(const Graph& graph, Context& context);

}  // namespace mwis
