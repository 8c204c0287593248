#pragma once

#include <cstdint>

#include "diagram/layer/label.hpp"
#include "diagram/layer/layer.hpp"

namespace mwis {

/// Where a layer would be cut if it were sorted by value. No layer is ever sorted.
template <class Value>
struct Cut {
  /// The worst nodes are those with at most this value…
  Value limit;
  /// …less this many that have exactly this value.
  Node spared;
};

/// Finds the `count` worst of `size` nodes. The scratch needs room for a block more than those,
/// and it may read as many labels.
Cut<std::int32_t> findCut(const NarrowLabel* labels, Node size, Node count, std::int32_t* scratch);
Cut<Weight> findCut(const WideLabel* labels, Node size, Node count, Weight* scratch);

/// Lists the nodes with at most this value, in order, and returns the end of the list. It too
/// needs room for a block more.
Node* listAtMost(const NarrowLabel* labels, Node size, std::int32_t limit, Node* list);
Node* listAtMost(const WideLabel* labels, Node size, Weight limit, Node* list);

}  // namespace mwis
