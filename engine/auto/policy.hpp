#pragma once

#include <algorithm>
#include <cmath>

#include "auto/depth_first/depth_first.hpp"
#include "auto/evidence.hpp"
#include "auto/standing.hpp"

// Every choice that `auto` makes about which technique runs, and for how long. None of them affects
// what is proved. Work is in the units of search/budget.hpp, about nanoseconds.
namespace mwis::policy {

// ---- Kinds of graph

/// Up to this size the depth-first search is quicker than anything that could race with it.
inline constexpr Vertex kSmall = 128;
/// Up to this size its sets fit a few registers, and it may win at any density.
inline constexpr Vertex kMedium = 512;
/// Beyond this size it is tried only on graphs of some density.
inline constexpr Vertex kLarge = 1024;
/// More than the widest depth-first search reserves.
inline constexpr std::size_t kRoomForBits = std::size_t{64} << 20;
/// From this size on, a second round of reductions takes longer than a user waits for a good set.
inline constexpr Vertex kHuge = 50'000;
/// A larger graph is not copied for a branch or another thread: that would be one long step.
inline constexpr std::size_t kMostCopiedBytes = 8'000'000;

/// There is nothing for most reductions to work on, at the root or after a few branches.
inline bool isTightlyKnit(const Graph& graph) {
  if (graph.size() > kDepthFirstLimit) return false;
  const double meanDegree = graph.density() * (graph.size() - 1.0);
  return graph.density() > 0.2 ||
         (graph.size() <= kLarge && graph.density() > 0.09 && meanDegree > 6) ||
         (graph.size() <= kMedium && graph.density() > 0.06 && meanDegree > 6);
}

/// Branch and reduce hands over to the depth-first search sooner where degrees are higher.
inline bool endsBranching(const Graph& graph) {
  const double meanDegree = graph.density() * (graph.size() - 1.0);
  return graph.size() <= std::clamp<double>(64 + 14 * meanDegree, kSmall, 170) ||
         isTightlyKnit(graph);
}

inline bool suitsDepthFirst(const Graph& graph) {
  return graph.size() <= kLarge || (graph.size() <= kDepthFirstLimit && graph.density() > 0.02);
}

/// Conflicts come in cliques, beyond what chance gives. In a denser graph solutions are so small
/// that the depth-first search needs no help.
inline bool isCliquish(const Graph& graph) {
  return graph.density() <= 0.7 && 1 - clustering(graph, 3000) < 0.93 * (1 - graph.density());
}

/// Its bound rests on odd cycles, which structions blur.
inline bool hasFewTriangles(const Graph& graph) { return clustering(graph, 200) < 0.15; }

/// The critical set may solve it outright, so that goes before the structions, not after. A ball
/// in a sparse random graph has no cycle at all until it nears the root of the graph's size.
inline bool looksBipartite(const Graph& graph) {
  const auto ball = 100 + static_cast<std::size_t>(2 * std::sqrt(graph.size()));
  return oddness(graph, 4, ball) < 0.07;
}

/// A clique problem for which listing the complement, whole or around each vertex, could outlast
/// the search. Where the core is nearly a clique, though, that complement yields to reductions.
inline bool findsCliquesOnBits(const Graph& graph) {
  return graph.size() > kLarge && graph.size() <= kDepthFirstLimit && graph.density() > 0.04 &&
         graph.density() < 0.3 && coreDensity(graph) <= 0.8;
}

/// The search for one of each group splits vertices into twins of weight 1, in one step.
inline bool hasSmallWeights(const Graph& graph) {
  const auto heavy = [](Weight weight) { return weight > 16; };
  return graph.bytes() <= kMostCopiedBytes / 4 && graph.totalWeight() <= 2 * Weight{graph.size()} &&
         std::none_of(graph.weights().begin(), graph.weights().end(), heavy);
}

/// In a denser graph, any partition has large cliques.
inline bool mayHaveGroups(const Graph& graph) { return graph.density() <= 0.7; }

/// The mean clique of a partition is about as large as the largest in a random graph of that
/// density.
inline bool areRealGroups(const Graph& graph, std::size_t groups) {
  double expected = static_cast<double>(graph.size()) * graph.size() / 16;
  for (std::size_t member = 0; member < graph.size() / std::max<std::size_t>(groups, 1); ++member)
    expected *= graph.density();
  return expected < 1;
}

// ---- Reductions

/// The most vertices that one cyclic struction may add, and the failures in a row that end a round.
inline constexpr Vertex kMostGrowth = 16;
inline constexpr Vertex kGrowthPatience = 64;

/// Structions trade vertices for edges, so a kernel is not always the easier graph. One that keeps
/// this share of the vertices is left to branch and reduce, and the others take the graph itself.
inline constexpr double kBarelyReduced = 0.85;
/// From this share on, the others race on both.
inline constexpr double kPartlyReduced = 0.7;
/// The same for the prices, where there are few triangles.
inline constexpr double kPartlyReducedForCycles = 0.3;
/// The same for one of each group, since structions mix the groups.
inline constexpr double kPartlyReducedForGroups = 0.15;

/// The same for elimination, since structions widen a narrow graph.
inline constexpr double kPartlyReducedForElimination = 0.05;

/// The prices branch on graphs up to this size. On a larger one their time goes to the root's
/// bound.
inline constexpr Vertex kMostForPriceBranching = 3000;

// ---- When each entrant starts, and for how long it has a full share before it must show progress

/// A larger graph may be stopped before its kernel is ready, so it gets a set before all else.
inline constexpr std::size_t kBytesForFirstSet = 250'000;
inline constexpr double kFirstSetShare = 1e6;

/// The others go first, so that easy graphs pay nothing for these.
inline constexpr Work kLocalSearchDelay = 200'000;
inline constexpr Work kBranchingDelay = 1'000'000;
inline constexpr Work kLongShotDelay = 3'000'000;
/// About what structions take where they leave nothing, for each vertex and edge.
inline constexpr Work kStructionPerElement = 2000;

/// A tree's first estimates of its size are far off.
inline constexpr Work kTreeTrial = 4'000'000;
/// For each vertex and edge: one plan, and one partition.
inline constexpr Work kPlanTrial = 200;
inline constexpr Work kPartitionTrial = 200;
/// For each vertex: some tens of sweeps, and a first useful bound.
inline constexpr Work kLocalSearchTrial = 3000;
inline constexpr Work kPriceTrial = 10000;

// ---- Shares of time

/// Short at first, so that an easy graph goes to whichever runner is quickest.
inline Work turnLength(Work elapsed) { return 100'000 + elapsed / 32; }

/// Work is priced for graphs that fit the processor's cache. Beyond it, steps would grow long.
inline Work dearnessOf(const Graph& graph) {
  return std::min<Work>(1 + graph.bytes() / 6'000'000, 4);
}

/// Estimates can be wrong either way, so no runner gets less or more than these.
inline constexpr double kLeastShare = 0.03;
inline constexpr double kMostShare = 30;
/// Where no proof is in sight, the solution is all that a user gets.
inline constexpr double kLeastLocalSearchShare = 0.12;
/// Structions report no progress until they are over, and hold a race of their own afterwards.
inline constexpr double kLeastStructionShare = 0.06;

/// Its estimate is too gloomy wherever a better bound comes with depth.
inline double leastDepthFirstShare(const Graph& graph) {
  return isTightlyKnit(graph) ? 2 : graph.size() <= kMedium ? 1 : 0;
}

/// A large graph's first plans are slow to make and far too costly, while the others keep gaining
/// with no proof in sight. It gives up soon where there is no plan.
inline double leastEliminationShare(const Graph& graph) { return graph.size() > kLarge ? 1 : 0; }

/// It gives up after so many attempts without a plan. The third is the slowest by far.
inline std::size_t attemptsAtFirstPlan(const Graph& graph) { return graph.size() < kHuge ? 4 : 2; }

/// An elimination knows its cost, while a rival that looks slower may be far quicker. So its cost
/// is reported as so many times what it is.
inline constexpr double kEliminationCaution = 2;

/// Narrowing the gap by this share of it counts as a gain, as a better solution does.
inline constexpr double kGainingShareOfGap = 0.02;

/// Full while the runner has gained in the latter half of its work, and falling fast after that.
inline double shareForGains(const Standing& standing, Work trial) {
  const double credit = static_cast<double>(2 * standing.spentAtGain + trial) /
                        static_cast<double>(standing.now.spent + 1);
  return std::min(credit * credit, 1.0);
}

/// Full if its proof would end within twelve times the race's work so far, and in proportion to
/// that.
inline double shareForProof(const Standing& standing, Work elapsed) {
  return std::min(kMostShare, 12 * static_cast<double>(elapsed) / (standing.workLeft() + 1));
}

/// A bound so near that a set may meet it.
inline bool isWithinReach(Weight value, Weight bound) { return bound - value <= 1 + bound / 8; }

/// A search for such a set cannot tell how far it has come, so its share falls with time alone.
inline double shareForReach(const Standing& standing) {
  return std::clamp(2e9 / static_cast<double>(standing.now.spent + 1), 0.25, 6.0);
}

/// Where only the local search is left, this ends the solve.
inline bool hasStalled(const Standing& standing, Work trial) {
  return standing.now.spent > 3 * standing.spentAtGain + trial;
}

// ---- Components and other threads

/// Each of several components gets this much work for each vertex before the next has its turn.
inline constexpr Work kTurnPerVertex = 5'000;
/// Short of memory, a component gets so many turns in a row, in the hope that it frees its own.
inline constexpr unsigned kTurnsWhenCrowded = 64;
/// A smaller component is solved in less time than lending it takes.
inline constexpr Vertex kSmallestLentPart = 48;
/// A borrower reports no bound, so the lender still gives a lent component one turn in so many. It
/// takes the component back after this much work, since then its branches are better lent.
inline constexpr unsigned kTurnsWhenLent = 8;
inline constexpr Work kLentPartPatience = 200'000'000;
/// A borrower would never come back from a hopeless branch, so a proof gets helpers only above this
/// share. Until one does, they look for better sets.
inline constexpr double kShareToLendProof = 0.04;
/// That waits until the lender's own search has done this much, since most proofs are in sight by
/// then.
inline constexpr Work kSearchBeforeLending = 30'000'000;

}  // namespace mwis::policy
