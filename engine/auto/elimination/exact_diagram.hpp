#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// Compiles the exact diagram for the vertices in index order. Parts of the graph that have not
/// met yet keep layers of their own, so time and memory depend only on the separators' sizes.
std::unique_ptr<Search> makeExactDiagram(Graph graph, Context& context);

}  // namespace mwis
