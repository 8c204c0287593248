#pragma once

#include <vector>

#include "problem/listing/region.hpp"

namespace mwis {

/// Chooses what to ask about a branch's candidates, the vertices that could enter its set. Most
/// of them enter no set that is good enough, and it sifts those out before it splits on the rest,
/// so that the new branches are small. No choice here can make a list wrong, only slow.
class Sieve {
 public:
  struct Question {
    /// Does any of these enter a set that is good enough? Empty once the branch is done.
    Vertices vertices;
    /// If so, the sets that hold this one vertex become a branch of their own.
    bool splits = false;
  };

  explicit Sieve(Vertex size) : cheapest_(size) {}

  void start(Vertices candidates);
  Question next(const Region& region, Weight slack, Budget& budget);

  /// A set with this loss holds these vertices.
  void noteSet(const Vertices& vertices, Weight loss);
  /// The answer to the last question cost this much, and left these vertices standing.
  void noteAnswer(const Question& question, const Vertices& entered, Weight slack, Work work);

 private:
  void startSifting();

  Vertices candidates_;
  /// The least loss of a set known to hold each vertex.
  std::vector<Weight> cheapest_;
  bool sifting_ = false;
  /// What is left of the group being tested, and how often it has raised a false alarm.
  Vertices group_;
  int alarms_ = 0;
  std::size_t groupSize_ = 0;
  /// Work lost on false alarms. As much goes to single vertices, which suit a dense graph.
  Work debt_ = 0;
  /// What sifting cost, less the work since lost on splits that gave nothing.
  Work patience_ = 0;
};

}  // namespace mwis
