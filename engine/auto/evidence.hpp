#pragma once

#include "graph/graph.hpp"

// Cheap measurements that tell whether a technique could suit a graph. They never affect a proof.
namespace mwis {

/// Whether there is nothing for reductions to work on, at the root or after a few branches.
bool isTightlyKnit(const Graph& graph);

/// Whether a vertex's neighbours are adjacent more often than any two vertices are, as they are
/// where conflicts come in cliques.
bool isCliquish(const Graph& graph);

/// Whether most vertices are adjacent to the next in the numbering, beyond what chance gives.
bool listsCliquesTogether(const Graph& graph);

/// Whether listing the complement, whole or around each vertex, could outlast finding a clique.
bool hasManyLargeNeighbourhoods(const Graph& graph);

/// Whether the densest part of a graph with vertices is so near to a clique that its complement
/// may yield to reductions.
bool hasNearlyCompleteCore(const Graph& graph);

}  // namespace mwis
