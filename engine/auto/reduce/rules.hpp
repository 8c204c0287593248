#pragma once

#include "auto/reduce/shrinking_graph.hpp"

// Each rule looks at one vertex, keeps the optimum plus the offset unchanged, and returns whether
// it changed the graph. Each leaves a vertex alone where its degree would make the rule costly.
namespace mwis {

/// Takes a vertex that weighs as much as all its neighbours.
bool takeHeavyVertex(ShrinkingGraph& graph, Vertex vertex);

/// Where the neighbours form a clique, exactly one of the closed neighbourhood is worth taking:
/// banks the vertex's weight, and lowers each neighbour's by as much.
bool transferSimplicial(ShrinkingGraph& graph, Vertex vertex);

/// Removes a neighbour that this vertex can replace in any solution at no loss.
bool removeDominated(ShrinkingGraph& graph, Vertex vertex);

/// Merges a vertex into another that has the same neighbours.
bool mergeTwin(ShrinkingGraph& graph, Vertex vertex);

/// Extended weighted struction: banks the vertex, and replaces its
/// neighbours by one new vertex for each independent set of them that outweighs it, if those are
/// few.
bool applyStruction(ShrinkingGraph& graph, Vertex vertex);

/// The structions that leave at most one new vertex. They only contract edges, and so never make
/// the graph's separators wider.
bool foldNeighbourhood(ShrinkingGraph& graph, Vertex vertex);

}  // namespace mwis
