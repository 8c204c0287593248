#pragma once

#include <optional>
#include <queue>
#include <vector>

#include "graph/graph.hpp"
#include "graph/marks.hpp"
#include "graph/random.hpp"
#include "search/budget.hpp"

namespace mwis {

/// An order in which to decide the vertices. A vertex's separator is the later vertices that it
/// reaches through earlier ones: all that the decisions so far can still affect.
struct Plan {
  Vertices order;
  /// The work that its diagram will take, where each subset of a separator is a state.
  double cost = 0;
};

/// Builds a plan greedily, a step at a time.
class Planner {
 public:
  enum class Rule {
    /// Whichever vertex has the smallest separator; suits trees of small parts.
    LeastDegree,
    /// Whichever joins the fewest separator vertices that were apart; slower, and often narrower.
    LeastFill,
    /// One front that moves across the graph, for a small path width; suits grids and strips.
    Sweep,
  };

  /// For successive attempts.
  static Rule ruleOf(std::size_t attempt) {
    return attempt % 2 == 1 ? Rule::Sweep : attempt % 4 == 0 ? Rule::LeastDegree : Rule::LeastFill;
  }

  /// Gives up once the plan would cost more than `costToBeat`. The graph must outlive it.
  Planner(const Graph& graph, Rule rule, double costToBeat, std::uint64_t seed);

  /// Returns true when done.
  bool advance(Budget& budget);
  /// Nothing if it gave up.
  std::optional<Plan> takePlan();

 private:
  struct Candidate {
    std::uint32_t score;
    std::uint32_t tieBreak;
    Vertex vertex;
    bool operator<(const Candidate& other) const;
  };

  std::uint32_t scoreOf(Vertex vertex, Budget& budget);
  void rescore(Vertex vertex, Budget& budget);
  Vertex choose(Budget& budget);
  void eliminate(Vertex vertex, Budget& budget);

  const Graph& graph_;
  Rule rule_;
  double costToBeat_;
  Random random_;
  Plan plan_;
  /// Each vertex's separator as it would be if the vertex came next.
  std::vector<Vertices> separators_;
  std::priority_queue<Candidate> candidates_;
  /// kNoVertex once the vertex is placed.
  std::vector<std::uint32_t> scores_;
  std::vector<std::uint32_t> tieBreaks_;
  Marks marks_;
  /// The separator of the sweep's latest vertex, longest waiting first.
  Vertices front_;
};

}  // namespace mwis
