#pragma once

#include <gtest/gtest.h>

#include <cstdint>

#include "graph/graph.hpp"
#include "search/search.hpp"

namespace mwis::test {

/// Positive weights that need 32, 64 and 128 bits, and ones that tie often.
enum class Weights { Unit, Tied, Small, Wide, Huge };

Graph randomGraph(Vertex size, double density, Weights weights, std::uint64_t seed);

/// Size, density and kind of weights all drawn from the seed.
Graph anyGraph(Vertex largestSize, std::uint64_t seed);

/// Tries every independent set, sharing no code with the engine's searches.
Weight bruteForce(const Graph& graph);

bool isIndependent(const Graph& graph, const Vertices& vertices);

/// Runs a search to its end in steps, checking its solution and its bound after each.
::testing::AssertionResult provesOptimum(Search& search, const Graph& graph, Weight optimum,
                                         Work step = 2'000);

}  // namespace mwis::test
