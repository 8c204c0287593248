#include "auto/auto_search.hpp"

#include <array>

#include "auto/depth_first/depth_first.hpp"
#include "auto/elimination/elimination_search.hpp"
#include "auto/evidence.hpp"
#include "auto/groups/group_search.hpp"
#include "auto/local_search/local_search.hpp"
#include "auto/policy.hpp"
#include "auto/prices/price_search.hpp"
#include "auto/race.hpp"
#include "auto/reduce/branch_and_reduce.hpp"
#include "auto/reduce/reducing_search.hpp"
#include "problem/clique_search.hpp"

namespace mwis {
namespace {

using namespace policy;
using SearchPointer = std::unique_ptr<Search>;

/// Cheap at any degree.
constexpr std::array<Rule, 3> kDenseRules{takeHeavyVertex, transferSimplicial, mergeTwin};
/// They keep a narrow graph narrow.
constexpr std::array<Rule, 5> kGentleRules{takeHeavyVertex, transferSimplicial, removeDominated,
                                           foldNeighbourhood, mergeTwin};
/// The last does not repay its cost at every branch.
constexpr std::array<Rule, 6> kAllRules{takeHeavyVertex,   transferSimplicial, removeDominated,
                                        shrinkByStruction, mergeTwin,          removeUnconfined};
constexpr auto kBranchRules = std::span(kAllRules).first<5>();

Work elementsOf(const Graph& graph) { return graph.size() + static_cast<Work>(graph.edgeCount()); }

SearchPointer branchAndReduce(const Graph& graph, Context& context) {
  if (endsBranching(graph)) return makeDepthFirstSearch(graph, context);
  return makeBranchingSearch(
      graph, context, [](const Graph& rest, Vertices changed, Context& inner) {
        return makeReducingSearch(
            rest, inner, {.rules = kBranchRules, .changed = std::move(changed)}, branchAndReduce);
      });
}

SearchPointer branchOnPrices(const Graph& graph, Context& context) {
  return makePriceSearch(graph, context, [](const Graph& rest, Context& inner) {
    const auto forPart = [](const Graph& part, Context& same) {
      return part.size() <= kSmall ? makeDepthFirstSearch(part, same) : branchOnPrices(part, same);
    };
    return makeReducingSearch(rest, inner, {.rules = kGentleRules}, forPart);
  });
}

constexpr Entrant kBranching{Technique::BranchAndReduce, branchAndReduce, kBranchingDelay,
                             kTreeTrial};

/// No one technique wins on every kind of graph, so those that could win race. With a `leader` that
/// reduces the graph further, they do so only if its kernel may be no easier.
SearchPointer race(const Graph& graph, Context& context, std::optional<Entrant> leader = {}) {
  const Options& options = context.options;
  const bool loose = graph.size() > kSmall && !isTightlyKnit(graph);
  const Work elements = elementsOf(graph);
  const Work groupDelay = kLongShotDelay + kPartitionTrial * elements;
  std::vector<Entrant> entrants;
  const auto enter = [&](bool suits, Entrant entrant, double leastKernel = kPartlyReduced) {
    if (leader) entrant.leastKernel = leastKernel;
    if (suits && options.uses(*entrant.technique)) entrants.push_back(entrant);
  };

  if (leader) entrants.push_back(*leader);
  enter(suitsDepthFirst(graph),
        {Technique::DepthFirst, makeDepthFirstSearch, 0, kTreeTrial, leastDepthFirstShare(graph)});
  // One of these must run, whatever the options say: only they finish on every graph.
  if (entrants.empty() || (!leader && loose && options.uses(Technique::BranchAndReduce)))
    entrants.push_back(kBranching);
  enter(loose,
        {Technique::Elimination, makeEliminationSearch, 0, kPlanTrial * elements,
         leastEliminationShare(graph)},
        kPartlyReducedForElimination);
  const Work sweeps = kLocalSearchTrial * graph.size();
  if (leader && graph.size() >= kHuge) {
    enter(true,
          {Technique::LocalSearch, makeLocalSearch, kStructionPerElement * kHuge, sweeps,
           kLeastLocalSearchShare},
          0);
  } else {
    enter(true, {Technique::LocalSearch, makeLocalSearch, kLocalSearchDelay, sweeps,
                 kLeastLocalSearchShare});
  }
  enter(true,
        {Technique::CliqueProgram, branchOnPrices, kLongShotDelay, kPriceTrial * graph.size(), 0,
         loose ? nullptr : isCliquish},
        leader && hasFewTriangles(graph) ? kPartlyReducedForCycles : kBarelyReduced);
  enter(mayHaveGroups(graph),
        {Technique::OneOfEach, makeTransversalSearch, groupDelay, kPartitionTrial * elements, 0,
         hasSmallWeights, 0, true},
        kPartlyReducedForGroups);
  enter(!loose && graph.size() <= kLarge && mayHaveGroups(graph),
        {Technique::GivenOrder, makeGroupOrderSearch, groupDelay, kPartitionTrial * elements});
  return makeRace(graph, context, entrants);
}

bool takesCriticalSet(const Graph& graph, const Options& options, bool first) {
  return options.uses(Technique::CriticalSet) && graph.size() > kSmall &&
         looksBipartite(graph) == first;
}

SearchPointer reduceFurther(const Graph& graph, Context& context) {
  const Options& options = context.options;
  const Reductions reductions{kAllRules, takesCriticalSet(graph, options, false),
                              options.uses(Technique::CyclicStruction) ? kMostGrowth : 0,
                              kGrowthPatience, Technique::Struction};
  return makeReducingSearch(
      graph, context, reductions, [before = graph.size()](const Graph& kernel, Context& inner) {
        const bool barely = before > kSmall && kernel.size() >= kBarelyReduced * before;
        const bool branches = barely && inner.options.uses(Technique::BranchAndReduce);
        return branches ? makeRace(kernel, inner, {kBranching}) : race(kernel, inner);
      });
}

SearchPointer searchComponent(const Graph& graph, Context& context) {
  const Options& options = context.options;
  if (isTightlyKnit(graph) || !options.uses(Technique::Struction) ||
      !options.uses(Technique::Reductions))
    return race(graph, context);
  if (graph.size() <= kSmall) return reduceFurther(graph, context);
  return race(graph, context,
              Entrant{std::nullopt, reduceFurther, 0, kStructionPerElement * elementsOf(graph),
                      kLeastStructionShare});
}

SearchPointer reduceGently(const Graph& graph, Context& context) {
  Reductions reductions;
  if (context.options.uses(Technique::Reductions)) {
    const bool dense = isTightlyKnit(graph);
    reductions.rules = dense ? std::span<const Rule>(kDenseRules) : kGentleRules;
    reductions.criticalSet = takesCriticalSet(graph, context.options, true);
  }
  return makeReducingSearch(graph, context, reductions, searchComponent);
}

}  // namespace

SearchPointer makeAutoSearch(Graph graph, Context& context) {
  return Search::owning(std::move(graph), [&](const Graph& kept) {
    if (kept.bytes() < kBytesForFirstSet || !context.options.uses(Technique::LocalSearch))
      return reduceGently(kept, context);
    return makeRace(kept, context,
                    {{Technique::LocalSearch, makeFirstSet, 0, 0, kFirstSetShare},
                     {std::nullopt, reduceGently}},
                    dearnessOf(kept));
  });
}

SearchPointer makeAutoCliqueSearch(Graph graph, Context& context) {
  const bool onBits = context.options.uses(Technique::DepthFirst) &&
                      context.options.memoryLimitBytes >= kRoomForBits && findsCliquesOnBits(graph);
  if (!onBits) return makeCliqueSearch(std::move(graph), context, makeAutoSearch);
  return Search::owning(std::move(graph), [&](const Graph& kept) {
    return makeRace(kept, context, {{Technique::DepthFirst, makeDepthFirstCliqueSearch}});
  });
}

SearchPointer resumeAutoSearch(const Loan& loan, Context& context) {
  return Search::owning(loan.graph, [&](const Graph& graph) -> SearchPointer {
    switch (*loan.technique) {
      case Technique::DepthFirst:
        return makeDepthFirstSearch(graph, context);
      case Technique::GivenOrder:
        return makeGivenOrderSearch(graph, context);
      case Technique::LocalSearch:
        return resumeLocalSearch(graph, context, loan);
      case Technique::CliqueProgram:
        return branchOnPrices(graph, context);
      default:
        return makeReducingSearch(graph, context, {kBranchRules}, branchAndReduce);
    }
  });
}

}  // namespace mwis
