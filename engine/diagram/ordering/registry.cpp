#include "diagram/ordering/registry.hpp"

#include <stdexcept>
#include <string>

#include "diagram/ordering/ordering.hpp"

// One line for each ordering: its name, the function that makes it, and what it does.
// clang-format off
#define MWIS_ORDERINGS(ORDERING) \
  ORDERING("min", makeMin, "The baseline: always the vertex in the fewest states of the layer") \
  ORDERING("cbc-fixed", makeCbcFixed, "Cluster-by-Cluster, with two clusters") \
  ORDERING("cbc-adaptive", makeCbcAdaptive, "Cluster-by-Cluster, with more clusters for larger subproblems") \
  ORDERING("pas-fixed", makePasFixed, "Pick-and-Sort by weight, with two clusters") \
  ORDERING("pas-adaptive", makePasAdaptive, "Pick-and-Sort by weight, with more clusters for larger subproblems") \
  ORDERING("pas-vo-fixed", makePasVoFixed, "Pick-and-Sort by the heuristic's score, with two clusters") \
  ORDERING("pas-vo-adaptive", makePasVoAdaptive, "Pick-and-Sort by the heuristic's score, with more clusters for larger subproblems") \
  ORDERING("weighted-min", makeWeightedMin, "Always the vertex in the fewest states for its weight: the score states / weight") \
  ORDERING("fixed-order", makeFixedOrder, "The vertices in an order that you give, or else in the graph's")
// clang-format on

namespace mwis {

#define MWIS_DECLARE(name, make, description) std::unique_ptr<Ordering> make(const OrderingSetup&);
MWIS_ORDERINGS(MWIS_DECLARE)

std::span<const OrderingEntry> orderings() {
#define MWIS_ENTRY(name, make, description) {name, description, make},
  static constexpr OrderingEntry kEntries[] = {MWIS_ORDERINGS(MWIS_ENTRY)};
  return kEntries;
}

const OrderingEntry& orderingNamed(std::string_view name) {
  std::string known = "auto";
  for (const OrderingEntry& entry : orderings()) {
    if (entry.name == name) return entry;
    known.append(", ").append(entry.name);
  }
  throw std::invalid_argument("unknown strategy \"" + std::string(name) + "\"; choose from " +
                              known);
}

}  // namespace mwis
