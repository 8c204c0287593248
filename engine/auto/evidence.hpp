#pragma once

#include "graph/graph.hpp"

// Cheap measurements, by which policy.hpp chooses techniques. They never affect a proof.
namespace mwis {

/// How often two neighbours of a vertex are adjacent, by so many samples.
double clustering(const Graph& graph, int samples);

/// The share of cycles that are odd, in so many breadth-first balls of about so many vertices.
double oddness(const Graph& graph, int balls, std::size_t size);

/// The density of the innermost core of a graph with vertices.
double coreDensity(const Graph& graph);

}  // namespace mwis
