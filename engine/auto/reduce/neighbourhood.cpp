#include "auto/reduce/neighbourhood.hpp"

#include <algorithm>

namespace mwis {

void Neighbourhood::assign(ShrinkingGraph& graph, Vertex centre) {
  if (positions_.size() < graph.extent()) positions_.resize(2 * graph.extent());
  const auto around = graph.neighbours(centre);
  std::uint8_t* const positions = positions_.data();
  size = around.size();
  for (Vertex index = 0; index < size; ++index) {
    positions[members[index] = around[index]] = index + 1;
    weights[index] = graph.weight(around[index]);
  }
  for (Vertex index = 0; index < size; ++index) {
    Word row = 0;
    if (graph.degree(members[index]) > 8 * size) {
      for (Vertex other = 0; other < size; ++other) {
        row |= Word{graph.adjacent(members[index], members[other])} << other;
      }
    } else {
      for (const Vertex other : graph.neighbours(members[index])) {
        row |= Word{positions[other] != 0} << (positions[other] - 1U) % kWordBits;
      }
    }
    conflicts[index] = row;
  }
  for (const Vertex member : around) positions[member] = 0;
  graph.spend(10 * Work{size});
}

bool Neighbourhood::findHeavySets(Word candidates, Weight least, std::size_t most,
                                  ShrinkingGraph& graph) {
  const int steps = stepsLeft_ = 200 + 16 * static_cast<int>(most);
  most_ = most;
  heavySets.clear();
  const bool complete = extend({0, -least}, candidates);
  graph.spend(10 + 8 * (steps - stepsLeft_));
  return complete;
}

bool Neighbourhood::extend(HeavySet set, Word candidates) {
  if (set.surplus > 0) {
    if (heavySets.size() == most_) return false;
    heavySets.push_back(set);
  }
  while (candidates != 0) {
    const int next = std::countr_zero(candidates);
    candidates &= candidates - 1;
    const HeavySet larger{set.members | Word{1} << next, set.surplus + weights[next]};
    if (--stepsLeft_ < 0 || !extend(larger, candidates & ~conflicts[next])) return false;
  }
  return true;
}

}  // namespace mwis
