#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// Iterated local search. It proves nothing and never finishes; it asks for less time once it
/// stops improving. The graph must not be empty, and must outlive it.
std::unique_ptr<Search> makeLocalSearch(const Graph& graph, Context& context);

}  // namespace mwis
