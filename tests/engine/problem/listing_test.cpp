#include <map>
#include <set>

#include "graph/random.hpp"
#include "problem/verify.hpp"
#include "solve.hpp"
#include "support/oracle.hpp"

namespace mwis::test {
namespace {

/// The values of all maximal sets, or minimal covers, best first. It tries every feasible set.
std::vector<Weight> allValues(const Graph& graph, const Options& options) {
  const bool cover = options.problem == Problem::VertexCover;
  const auto maskOf = [](const auto& vertices) {
    std::uint64_t mask = 0;
    for (const Vertex vertex : vertices) mask |= std::uint64_t{1} << vertex;
    return mask;
  };
  const std::uint64_t taken = maskOf(cover ? options.exclude : options.include);
  std::uint64_t allowed = 0;
  std::vector<std::uint64_t> fits;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    const std::uint64_t bit = std::uint64_t{1} << vertex;
    const std::uint64_t around = maskOf(graph.neighbours(vertex));
    fits.push_back(options.problem == Problem::Clique ? around : ~around & ~bit);
    if (graph.weight(vertex) >= 0 || (taken & bit) != 0) allowed |= bit;
  }
  allowed &= ~maskOf(cover ? options.include : options.exclude);

  std::vector<Weight> values;
  const auto visit = [&](const auto& self, Vertex vertex, std::uint64_t room, Weight weight) {
    if (vertex == graph.size()) {
      if (room == 0) values.push_back(weight);
      return;
    }
    if ((room >> vertex & 1) != 0) {
      self(self, vertex + 1, room & fits[vertex], weight + graph.weight(vertex));
    }
    if ((taken >> vertex & 1) == 0) self(self, vertex + 1, room, weight);
  };
  visit(visit, 0, allowed, 0);
  std::sort(values.rbegin(), values.rend());
  for (Weight& value : values) value = cover ? graph.totalWeight() - value : value;
  return values;
}

std::vector<Weight> wantedValues(const Graph& graph, const Options& options) {
  std::vector<Weight> values = allValues(graph, options);
  values.resize(std::min<std::size_t>(values.size(), options.solutions));
  const Weight best = values.empty() ? 0 : values.front();
  std::erase_if(values, [&](Weight value) {
    return std::max(value, best) - std::min(value, best) > options.within;
  });
  return values;
}

/// The engine has verified each set, so distinct sets of the right values are the right list.
std::vector<Weight> distinctValues(const Result& result) {
  std::set<Vertices> seen;
  std::vector<Weight> values;
  for (const auto& [value, solution] : result.solutions) {
    if (seen.insert(solution).second) values.push_back(value);
  }
  return values;
}

/// Sparse or dense for its problem, with weights that tie, vanish, share a divisor or are huge.
Graph variedGraph(Random& random, Problem problem) {
  const Vertex size = random.below(27);
  const Weight unit = std::array<Weight, 4>{1, 1, 10, kLargestWeight / 28'000}[random.below(4)];
  const auto [least, range] = std::array<std::pair<int, int>, 6>{
      {{1, 1}, {0, 2}, {-2, 8}, {1, 4}, {100, 8}, {1, 1000}}}[random.below(6)];
  std::vector<Weight> weights(size);
  for (Weight& weight : weights) weight = unit * (least + Weight{random.below(range)});
  double density = std::array{0.08, 0.12, 0.2, 0.4, 0.8}[random.below(5)];
  if (problem == Problem::Clique && random.chance(0.3)) density = 1 - density;
  std::vector<Edge> edges;
  for (Vertex to = 0; to < size; ++to) {
    for (Vertex from = 0; from < to; ++from) {
      if (random.chance(density)) edges.push_back({from, to});
    }
  }
  return {weights, edges};
}

/// The ranking and the payments would leave the other parts too little to do on small graphs.
std::vector<Technique> someSwitchedOff(Random& random) {
  std::vector<Technique> without;
  for (const Technique technique : {Technique::Elimination, Technique::CriticalSet}) {
    if (random.chance(0.5)) without.push_back(technique);
  }
  return without;
}

TEST(Listing, MatchesBruteForce) {
  int proofs = 0;
  for (std::uint64_t seed = 0; seed < 2400; ++seed) {
    Random random(seed);
    Options options;
    options.problem = static_cast<Problem>(seed % 3);
    options.strategy = std::array{"auto", "auto", "auto", "min", "cbc-adaptive"}[seed % 5];
    options.solutions = std::array{1, 2, 3, 6, 20, 300}[random.below(6)];
    const Graph graph = variedGraph(random, options.problem);
    options.without = someSwitchedOff(random);
    if (random.chance(0.4)) options.within = random.below(3) * random.below(12);
    for (Vertices* list : {&options.include, &options.exclude, &options.order}) {
      while (graph.size() > 0 && random.chance(0.2)) list->push_back(random.below(graph.size()));
    }
    const auto wanted = wantedValues(graph, options);
    if (wanted.empty()) {
      ASSERT_THROW(solve(graph, options), Contradiction) << seed;
      continue;
    }
    const Result result = solve(graph, options);
    ASSERT_TRUE(result.status == Status::Optimal && result.bound == wanted[0]) << seed;
    ASSERT_TRUE(distinctValues(result) == wanted && result.solutions.size() == wanted.size())
        << seed;
    ASSERT_EQ(result.solution, result.solutions[0].solution) << seed;
    proofs += wanted.size() > 1 && wanted.back() != wanted[0];
  }
  EXPECT_GT(proofs, 600);
}

TEST(Listing, IsTruthfulAfterEveryStep) {
  int stops = 0;
  for (std::uint64_t seed = 0; seed < 90; ++seed) {
    Random random(seed);
    Options options;
    options.problem = static_cast<Problem>(seed % 3);
    options.solutions = 8;
    options.without = someSwitchedOff(random);
    const Graph graph = variedGraph(random, options.problem);
    const auto wanted = wantedValues(graph, options);
    const int sign = options.problem == Problem::VertexCover ? -1 : 1;
    Solver solver(graph, options);
    for (; solver.advance(3000); ++stops) {
      const Result result = solver.result();
      const auto values = distinctValues(result);
      ASSERT_TRUE(result.status == Status::Stopped && result.value == values.at(0)) << seed;
      ASSERT_TRUE(sign * result.bound >= sign * wanted[0]) << seed;
      ASSERT_EQ(values.size(), result.solutions.size()) << seed;
      for (std::size_t rank = 0; rank < values.size(); ++rank) {
        ASSERT_TRUE(sign * values[rank] <= sign * wanted.at(rank)) << seed;
      }
    }
    ASSERT_TRUE(distinctValues(solver.result()) == wanted) << seed;
  }
  EXPECT_GT(stops, 300);
}

constexpr Vertex kBand = 3;

/// Edges join only vertices at most kBand apart.
Graph bandedGraph(Vertex size, const std::array<double, kBand>& chances, Weight least, Vertex range,
                  Random& random) {
  std::vector<Weight> weights(size);
  std::vector<Edge> edges;
  for (Vertex to = 0; to < size; ++to) {
    weights[to] = least + random.below(range);
    for (Vertex step = 1; step <= std::min(to, kBand); ++step) {
      if (random.chance(chances[step - 1])) edges.push_back({to - step, to});
    }
  }
  return {weights, edges};
}

/// The best values of its maximal sets, from a table by the last vertices: which of them are in,
/// and which are out with no neighbour in.
std::vector<Weight> bandedValues(const Graph& graph, std::size_t count) {
  using Table = std::map<std::pair<unsigned, unsigned>, std::vector<Weight>>;
  Table table{{{0, 0}, {0}}};
  for (Vertex vertex = 0; vertex < graph.size() + kBand; ++vertex) {
    const bool real = vertex < graph.size();
    unsigned around = 0;
    for (Vertex step = 1; real && step <= std::min(vertex, kBand); ++step) {
      if (graph.adjacent(vertex, vertex - step)) around |= 1U << step;
    }
    Table next;
    for (const auto& [state, values] : table) {
      const auto add = [&, &values = values](unsigned in, unsigned bare, Weight weight) {
        if (bare >> kBand != 0) return;
        auto& list = next[{in % (1U << kBand), bare}];
        for (const Weight value : values) list.push_back(value + weight);
        std::sort(list.rbegin(), list.rend());
        list.resize(std::min(list.size(), count));
      };
      const unsigned in = state.first << 1;
      const unsigned bare = state.second << 1;
      const bool fits = real && (in & around) == 0;
      add(in, bare | (fits ? 1 : 0), 0);
      if (fits) add(in | 1, bare & ~around, graph.weight(vertex));
    }
    table = std::move(next);
  }
  return table.at({0, 0});
}

// Only graphs of this size are sparse enough for vertices to be tested in groups. Two of the five
// kinds are bipartite.
TEST(Listing, MatchesATableOnLongNarrowGraphs) {
  for (std::uint64_t seed = 0; seed < 175; ++seed) {
    Random random(seed);
    const auto chances = std::array<std::array<double, kBand>, 5>{
        {{1, 0, 0}, {1, 1, 0}, {1, 0, 1}, {0.9, 0.1, 0.7}, {0.7, 0.4, 0.3}}}[seed % 5];
    const auto [least, range] =
        std::array<std::pair<Weight, Vertex>, 7>{{{1, 1},
                                                  {0, 30},
                                                  {1, 9},
                                                  {1, 60},
                                                  {20, 4},
                                                  {1, 5000},
                                                  {kLargestWeight / 300, 9}}}[seed % 7];
    const Graph graph = bandedGraph(60 + random.below(140), chances, least, range, random);
    Options options;
    options.solutions = 2 + random.below(60);
    options.without = someSwitchedOff(random);
    // Short steps let a group that has failed be given up before its solve ends.
    Solver solver(graph, options);
    while (solver.advance(seed % 2 == 0 ? 2000 : Solver::kStep)) {
    }
    const Result result = solver.result();
    ASSERT_EQ(result.status, Status::Optimal) << seed;
    ASSERT_TRUE(distinctValues(result) == bandedValues(graph, options.solutions)) << seed;
  }
}

Graph lattice(Vertex rows, Vertex columns, bool diagonals, Vertex range) {
  Random random(range);
  std::vector<Weight> weights;
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < rows * columns; ++vertex) {
    weights.push_back(100 + random.below(range));
    if (vertex % rows > 0) edges.push_back({vertex - 1, vertex});
    if (vertex >= rows) edges.push_back({vertex - rows, vertex});
    if (diagonals && vertex >= rows && vertex % rows > 0)
      edges.push_back({vertex - rows - 1, vertex});
  }
  return {weights, edges};
}

TEST(Listing, LatticesTakeFewSolves) {
  for (const Vertex range : {1, 20, 1'000'000'000}) {
    for (const Graph& graph : {lattice(1, 5001, false, range), lattice(8, 100, true, range),
                               lattice(40, 40, false, range)}) {
      const auto steps = [&](std::size_t solutions) {
        Options options;
        options.solutions = solutions;
        Solver solver(graph, options);
        int count = 1;
        while (solver.advance(200'000)) ++count;
        EXPECT_EQ(distinctValues(solver.result()).size(), solutions);
        return count;
      };
      EXPECT_LT(steps(20), 15 * steps(0)) << graph.size() << " vertices, range " << range;
    }
  }
}

// These are too wide for the ranking until other parts have excluded some vertices.
TEST(Listing, GivesTheSameListWithTheSolverAlone) {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    const Graph graph = seed % 3 == 0 ? lattice(15, 15 + seed, false, 1 + 10 * seed)
                                      : randomGraph(90, 0.06, Weights::Small, seed);
    Options options;
    options.solutions = 40;
    const auto values = distinctValues(solve(graph, options));
    options.without = {Technique::Elimination, Technique::CriticalSet};
    ASSERT_TRUE(distinctValues(solve(graph, options)) == values) << seed;
  }
}

TEST(Listing, SharingWorkKeepsTheList) {
  Options options;
  options.strategy = "min";
  options.width = 4;
  options.solutions = 10;
  options.without = {Technique::Elimination};
  const Graph graph = randomGraph(40, 0.3, Weights::Small, 1);
  int listingShares = 0;
  Solver lender(graph, options);
  while (lender.advance(20'000)) {
    const auto share = lender.lend();
    if (!share) continue;
    listingShares += lender.progress().value == lender.progress().bound;
    Solver borrower(*share, options);
    while (borrower.advance()) {
    }
    lender.report(share->id, borrower.result().solution, true);
  }
  EXPECT_GT(listingShares, 0);
  EXPECT_TRUE(distinctValues(lender.result()) == wantedValues(graph, options));
}

TEST(Listing, KeepsTheBestThatFitInMemory) {
  std::vector<Edge> pairs;
  for (Vertex vertex = 0; vertex < 1000; vertex += 2) pairs.push_back({vertex, vertex + 1});
  Options options;
  options.solutions = 10'000;
  options.memoryLimitBytes = 2'000'000;
  const Result result = solve(Graph(std::vector<Weight>(1000, 1), pairs), options);
  EXPECT_EQ(result.status, Status::OutOfMemory);
  EXPECT_TRUE(result.bound == 500 && result.solutions.back().value == 500);
  EXPECT_GT(result.solutions.size(), 50U);
  EXPECT_LT(result.solutions.size(), 1000U);
}

TEST(Verify, RefusesASolutionThatIsNotMaximal) {
  const Graph path({2, 3, 0, -1}, {{0, 1}, {1, 2}});
  Options options;
  EXPECT_NO_THROW(verifyMaximal(path, options, {0, 2}));
  EXPECT_THROW(verifyMaximal(path, options, {0}), std::logic_error);
  options.problem = Problem::Clique;
  EXPECT_THROW(verifyMaximal(path, options, {2}), std::logic_error);
  options.problem = Problem::VertexCover;
  EXPECT_THROW(verifyMaximal(path, options, {1, 2, 3}), std::logic_error);
  options.include = {2};
  EXPECT_NO_THROW(verifyMaximal(path, options, {1, 2, 3}));
}

TEST(Solve, StopsAtATargetOrAGap) {
  const Graph graph = randomGraph(600, 0.1, Weights::Unit, 1);
  for (const bool cover : {false, true}) {
    Options options;
    options.problem = cover ? Problem::VertexCover : Problem::IndependentSet;
    options.target = cover ? 550 : 50;
    Result result = solve(graph, options);
    EXPECT_EQ(result.status, Status::TargetReached);
    EXPECT_TRUE(cover ? result.value <= 550 : result.value >= 50);

    options.target.reset();
    options.gap = cover ? 0.4 : 0.8;
    result = solve(graph, options);
    EXPECT_EQ(result.status, Status::GapReached);
    const auto [lower, upper] = std::minmax(result.value, result.bound);
    EXPECT_LE(static_cast<double>(upper - lower), *options.gap * static_cast<double>(upper));
  }
}

}  // namespace
}  // namespace mwis::test
