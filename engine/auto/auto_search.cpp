#include "auto/auto_search.hpp"

#include "auto/clique_program/clique_program.hpp"
#include "auto/depth_first/depth_first.hpp"
#include "auto/elimination/elimination_search.hpp"
#include "auto/evidence.hpp"
#include "auto/local_search/local_search.hpp"
#include "auto/race.hpp"
#include "auto/reduce/branch_and_reduce.hpp"
#include "auto/reduce/reducing_search.hpp"
#include "graph/rough_weights.hpp"
#include "problem/clique_search.hpp"

namespace mwis {
namespace {

/// Up to this size the depth-first search is quicker than anything that could simplify its task.
constexpr Vertex kSmall = 128;

/// The work that the other techniques do first, so that easy graphs pay nothing for these.
constexpr Work kLocalSearchDelay = 200'000;
constexpr Work kBranchingDelay = 1'000'000;
constexpr Work kLongShotDelay = 3'000'000;

/// More than the widest depth-first search reserves.
constexpr std::size_t kRoomForBits = std::size_t{64} << 20;

std::unique_ptr<Search> searchBranch(Graph graph, Context& context);

std::unique_ptr<Search> searchBranchComponent(Graph graph, Context& context) {
  if (graph.size() <= kSmall || isTightlyKnit(graph)) return makeDepthFirstSearch(graph, context);
  return makeBranchingSearch(std::move(graph), context, searchBranch);
}

std::unique_ptr<Search> searchBranch(Graph graph, Context& context) {
  return makeReducingSearch(std::move(graph), context, Rules::All, searchBranchComponent);
}

std::unique_ptr<Search> startBranchAndReduce(const Graph& graph, Context& context) {
  return searchBranch(graph, context);
}

/// No one technique wins on every kind of graph, so those that could win race.
std::unique_ptr<Search> searchComponent(Graph graph, Context& context) {
  const bool fitsMatrix = graph.size() <= kDepthFirstLimit;
  const bool large = graph.size() > 8 * kSmall;
  const bool loose = graph.size() > kSmall && !isTightlyKnit(graph);
  // Past a few hundred vertices, a loose graph is more likely to yield to reductions.
  const double depthFirstFavour = loose && graph.size() > 4 * kSmall ? 0.25 : 1;

  std::vector<Entrant> entrants;
  const auto enter = [&](bool suits, const Entrant& entrant) {
    if (suits && context.options.uses(entrant.technique)) entrants.push_back(entrant);
  };
  enter(!large || (fitsMatrix && graph.density() > 0.02),
        {Technique::DepthFirst, makeDepthFirstSearch, depthFirstFavour});
  // One of these two must run, whatever the options say: only they finish on every graph.
  if (entrants.empty() || (loose && context.options.uses(Technique::BranchAndReduce))) {
    entrants.push_back({Technique::BranchAndReduce, startBranchAndReduce, 0.25 / depthFirstFavour,
                        kBranchingDelay});
  }
  enter(loose, {Technique::FrontierDiagram, makeEliminationSearch});
  // A large graph may never be proved, and then the solution is all that its user gets.
  enter(true,
        {Technique::LocalSearch, makeLocalSearch, loose && large ? 5.0 : 1.0, kLocalSearchDelay});
  enter(fitsMatrix && graph.totalWeight() <= kNarrowTotal,
        {Technique::CliqueProgram, makeCliqueProgram, 1, kLongShotDelay, isCliquish});
  enter(!large && !loose,
        {Technique::GivenOrder, makeGivenOrderSearch, 1, kLongShotDelay, listsCliquesTogether});
  return makeRace(std::move(graph), context, entrants);
}

}  // namespace

std::unique_ptr<Search> makeAutoSearch(Graph graph, Context& context) {
  if (isTightlyKnit(graph) || !context.options.uses(Technique::Reductions)) {
    return searchComponent(std::move(graph), context);
  }
  return makeReducingSearch(std::move(graph), context, Rules::Gentle, searchComponent);
}

std::unique_ptr<Search> makeAutoCliqueSearch(Graph graph, Context& context) {
  const bool onBits = context.options.uses(Technique::DepthFirst) &&
                      context.options.memoryLimitBytes >= kRoomForBits &&
                      hasManyLargeNeighbourhoods(graph) && !hasNearlyCompleteCore(graph);
  if (!onBits) return makeCliqueSearch(std::move(graph), context, makeAutoSearch);
  return makeRace(std::move(graph), context, {{Technique::DepthFirst, makeDepthFirstCliqueSearch}});
}

std::unique_ptr<Search> resumeAutoSearch(const Graph& graph, Context& context,
                                         Technique technique) {
  if (technique == Technique::DepthFirst) return makeDepthFirstSearch(graph, context);
  if (technique == Technique::GivenOrder) return makeGivenOrderSearch(graph, context);
  return searchBranch(graph, context);
}

}  // namespace mwis
