#pragma once

#include <vector>

#include "problem/listing/region.hpp"

namespace mwis {

/// Chooses what to ask about a branch's candidates, the vertices that could enter its set. Most
/// of them enter no set that is good enough, and it sifts those out before it splits on the rest,
/// so that the new branches are small. No choice here can make a list wrong, only slow.
class Sieve {
 public:
  struct Query {
    /// Does any of these enter a set that is good enough? In order; none once the branch is done.
    Vertices vertices;
    /// If so, the sets that hold this one vertex become a branch of their own.
    bool splits = false;
  };

  explicit Sieve(const Graph& graph) : graph_(graph), cheapest_(graph.size()) {}

  void start(Vertices candidates, Weight mostLoss);
  Query next(const Region& region, Weight slack, Budget& budget);

  /// A set with this loss holds these vertices.
  void noteSet(const Vertices& vertices, Weight loss);
  /// The query cost this much, and these of its vertices entered the answer.
  void noteAnswer(const Query& query, const Vertices& entered, Weight slack, Work work);

 private:
  void startSifting();
  bool groupPays(const Region& region, Vertex single) const;

  const Graph& graph_;
  Vertices candidates_;
  /// The least loss of a set known to hold each vertex.
  std::vector<Weight> cheapest_;
  double firstSize_ = 0;
  bool sifting_ = false;
  /// What is left of the group being tested, and how often it has raised a false alarm.
  Vertices group_;
  int alarms_ = 0;
  std::size_t groupSize_ = 0;
  /// What sifting cost, less the work since lost on splits that gave nothing.
  Work patience_ = 0;
};

}  // namespace mwis
