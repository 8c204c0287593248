#pragma once

#include "auto/reduce/neighbourhood.hpp"
#include "auto/reduce/shrinking_graph.hpp"

namespace mwis {

/// A vertex for the rules to look at, and the working space that they share.
class Site {
 public:
  explicit Site(ShrinkingGraph& whole) : graph(whole) {}

  void moveTo(Vertex next) {
    vertex = next;
    surveyed_ = false;
  }
  Vertex degree() const { return graph.degree(vertex); }

  /// Built for the first rule that asks.
  Neighbourhood& neighbourhood() {
    if (!std::exchange(surveyed_, true)) neighbourhood_.assign(graph, vertex);
    return neighbourhood_;
  }

  /// Empty, with room for every vertex.
  Marks& marks() {
    marks_.resize(graph.extent());
    marks_.clear();
    return marks_;
  }

  ShrinkingGraph& graph;
  Vertex vertex = kNoVertex;
  /// For a rule's own use.
  Vertices list;
  Vertices otherList;
  /// Vertices by a hash of the neighbours that they had when last seen.
  std::vector<std::pair<std::uint32_t, Vertex>> seen;

 private:
  Neighbourhood neighbourhood_;
  bool surveyed_ = false;
  Marks marks_;
};

/// Keeps the optimum plus the offset unchanged, and returns whether it changed the graph. It leaves
/// a vertex alone where its degree would make the rule costly.
using Rule = bool (*)(Site&);

/// Takes a vertex that weighs as much as all its neighbours.
bool takeHeavyVertex(Site& site);

/// Where the neighbours form a clique, exactly one of the closed neighbourhood is worth taking:
/// banks the vertex's weight, and lowers each neighbour's by as much. At any degree, so that it
/// leaves nothing of a chordal graph.
bool transferSimplicial(Site& site);

/// Merges a vertex into another that has the same neighbours.
bool mergeTwin(Site& site);

/// Removes the neighbours that this vertex can replace in any solution at no loss.
bool removeDominated(Site& site);

/// Supposes that every optimum holds the vertex, and removes it if that leads to a contradiction.
bool removeUnconfined(Site& site);

/// Extended weighted struction: banks the vertex, and replaces its neighbours by one new vertex for
/// each independent set of them that outweighs it, if those are at most `mostSets`.
bool applyStruction(Site& site, std::size_t mostSets);

/// The structions that leave fewer vertices.
bool shrinkByStruction(Site& site);

/// Those that leave at most one new vertex. They only contract edges, and so keep a narrow graph
/// narrow.
bool foldNeighbourhood(Site& site);

}  // namespace mwis
