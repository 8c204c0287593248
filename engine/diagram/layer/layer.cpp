#include "diagram/layer/layer.hpp"

#include "diagram/layer/packed_layer.hpp"

namespace mwis {

template <std::size_t Words, class Label>
Layer& Layers::get(std::size_t index) {
  if (!layers_[index]) layers_[index] = std::make_unique<PackedLayer<Words, Label>>();
  return *layers_[index];
}

Layer& Layers::fitting(const Subgraph& subgraph) {
  const std::size_t words = subgraph.words();
  if (subgraph.totalWeight() >= NarrowLabel::kLargest) {
    return words == 1 ? get<1, WideLabel>(0) : get<kAnyWords, WideLabel>(1);
  }
  if (words == 1) return get<1, NarrowLabel>(2);
  return words == 2 ? get<2, NarrowLabel>(3) : get<kAnyWords, NarrowLabel>(4);
}

}  // namespace mwis
