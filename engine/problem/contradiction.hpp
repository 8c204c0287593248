#pragma once

#include <stdexcept>
#include <string>

#include "graph/graph.hpp"

namespace mwis {

/// Two forced vertices that no solution can honour; the same one twice if it is forced both ways.
struct Contradiction : std::invalid_argument {
  Contradiction(Vertex first, Vertex second)
      : std::invalid_argument("the forced vertices " + std::to_string(first) + " and " +
                              std::to_string(second) + " contradict each other"),
        first(first),
        second(second) {}

  Vertex first;
  Vertex second;
};

}  // namespace mwis
