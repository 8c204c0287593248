#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

/// What taking a vertex gains over leaving it out, given the best choice among earlier vertices.
struct Margins {
  /// In decreasing order.
  Vertices separator;
  /// By state, in which bit i says that separator[i] is taken. The signs are exact.
  std::vector<float> gains;
};

/// Compiles the exact diagram for the vertices in index order. Parts of the graph that have not
/// met yet keep layers of their own, so time and memory depend only on the separators' sizes.
/// If asked, it adds each vertex's margins to a list, whose memory the caller reserves.
std::unique_ptr<Search> makeExactDiagram(Graph graph, Context& context,
                                         std::vector<Margins>* margins = nullptr);

}  // namespace mwis
