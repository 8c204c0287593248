#include "diagram/layer.hpp"

#include <limits>

#include "diagram/packed_layer.hpp"

namespace mwis {
namespace {

/// The largest value is kept for padding.
template <class Value>
bool fits(const Subgraph& subgraph) {
  return subgraph.totalWeight() < std::numeric_limits<Value>::max();
}

}  // namespace

template <std::size_t Words, class Value>
Layer& Layers::get(std::size_t index) {
  if (!layers_[index]) layers_[index] = std::make_unique<PackedLayer<Words, Value>>();
  return *layers_[index];
}

Layer& Layers::fitting(const Subgraph& subgraph) {
  const std::size_t words = subgraph.words();
  if (fits<std::int16_t>(subgraph)) {
    if (words == 1) return get<1, std::int16_t>(0);
    if (words == 2) return get<2, std::int16_t>(1);
    return get<kAnyWords, std::int16_t>(2);
  }
  if (!fits<std::int64_t>(subgraph)) return get<kAnyWords, Weight>(3);
  return words == 1 ? get<1, std::int64_t>(4) : get<kAnyWords, std::int64_t>(5);
}

}  // namespace mwis
