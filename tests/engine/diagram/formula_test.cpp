#include <tuple>

#include "diagram/compiled.hpp"
#include "diagram/diagram_search.hpp"
#include "diagram/ordering/formula/evaluator.hpp"
#include "diagram/random_formula.hpp"
#include "graph/degeneracy.hpp"
#include "support/oracle.hpp"

namespace mwis::test {
namespace {

/// For a vertex with 2 states, weight 3, degree 4 and so on.
double valueOf(std::string_view text) {
  const std::vector<formula::Column> columns{{2}, {3}, {4}, {5}, {6}, {7}};
  return *formula::Evaluator().run(formula::parse(text), columns, Vertices{0});
}

TEST(Formula, ReadsAsMathematicsDoes) {
  const std::pair<const char*, double> expected[] = {
      {"1 + states * weight", 7},
      {"8 - weight - 1", 4},
      {"12 / degree / weight", 1},
      {"-states^2", -4},
      {"(-states)^2", 4},
      {"states^(-1) + index^0", 1.5},
      {"1 - -+core", 7},
      {"min(index, neighbourhoodWeight, core)", 5},
      {"max(1,sqrt(degree))", 2},
      {"\t.5e1 + 25E-2 + 1. ", 6.25},
      {"0.1", 0.1},
  };
  for (const auto& [text, value] : expected) EXPECT_EQ(valueOf(text), value) << text;
}

TEST(Formula, ErrorsPointAtTheirPlace) {
  const std::tuple<std::string, std::size_t, std::string, std::string> expected[] = {
      {"states / wieght", 9, "wieght", "at character 10; did you mean weight?"},
      {"neighborhood_weight", 0, "neighborhood_weight", "did you mean neighbourhoodWeight?"},
      {"x", 0, "x", "choose from states, weight, degree"},
      {"2 * log(weight)", 4, "log", "choose from sqrt, min, max"},
      {"states /", 8, "", "the end of the formula"},
      {"states weight", 7, "weight", "Expected +"},
      {"1 / (degree + 1", 4, "(", "Nothing closes"},
      {"degree)", 6, ")", "Nothing opens"},
      {"weight^0.5", 7, "0.5", "whole exponent"},
      {"weight^states", 7, "states", "whole exponent"},
      {"weight^65", 7, "65", "from -64 to 64"},
      {"2^3^2", 3, "^", "Brackets"},
      {"min(weight)", 10, ")", "a second value"},
      {"sqrt(1, 2)", 6, ",", "Expected +"},
      {"sqrt 2", 5, "2", "after sqrt"},
      {"1.2.3", 0, "1.2.3", "not a usable number"},
      {"1e999", 0, "1e999", "not a usable number"},
      {"states × 2", 7, "×", "\"×\" at character 8"},
      {std::string(21, '(') + "1" + std::string(21, ')'), 20, "(", "limit of 20 nested"},
      {std::string(400, '-') + "1", 400, "1", "limit of 400 characters"},
  };
  for (const auto& [text, start, blamed, message] : expected) {
    try {
      formula::parse(text);
      ADD_FAILURE() << text;
    } catch (const formula::Error& error) {
      EXPECT_EQ(error.start, start) << text;
      EXPECT_EQ(text.substr(error.start, error.end - error.start), blamed) << text;
      EXPECT_NE(std::string(error.what()).find(message), std::string::npos) << error.what();
    }
  }
  EXPECT_EQ(valueOf(std::string(20, '(') + "1" + std::string(20, ')')), 1);
  EXPECT_EQ(valueOf(std::string(399, '-') + "1"), -1);
}

TEST(Formula, LeavesToEachLayerOnlyWhatNeedsTheStates) {
  const formula::Plan plan(formula::parse("states / sqrt(weight + 1) + degree^2 * core"));
  EXPECT_EQ(plan.perSubproblem.size(), 2);
  EXPECT_EQ(plan.perLayer.size(), 5);
  EXPECT_EQ(formula::Plan(formula::parse("-weight / degree")).perLayer.size(), 1);
}

TEST(Formula, DamagedTextIsRefusedWithinItselfOrRuns) {
  Random random(1);
  int accepted = 0;
  constexpr int kTries = 30'000;
  for (int round = 0; round < kTries; ++round) {
    std::string text = randomFormula(random, 4).text;
    for (std::uint32_t edits = 1 + random.below(3); edits > 0; --edits) {
      const std::string pieces[] = {"", std::string(1, static_cast<char>(random.next())),
                                    std::string(1, "()^,.e-+9 "[random.below(10)]),
                                    text.substr(random.below(text.size() + 1), random.below(40))};
      text.replace(random.below(text.size() + 1), random.below(3), pieces[random.below(4)]);
    }
    try {
      ASSERT_FALSE(formula::Plan(formula::parse(text)).perLayer.empty());
      valueOf(text);
      ++accepted;
    } catch (const formula::Error& error) {
      ASSERT_TRUE(error.start <= error.end && error.end <= text.size()) << text;
    }
  }
  EXPECT_TRUE(accepted > kTries / 20 && accepted < kTries / 2) << accepted;
}

Facts factsOf(const Graph& graph, const Layer& layer, Vertex vertex, Vertex core) {
  double states = 0;
  for (Node node = 0; node < layer.size(); ++node) states += contains(layer.state(node), vertex);
  Weight around = 0;
  for (const Vertex neighbour : graph.neighbours(vertex)) around += graph.weight(neighbour);
  return {states,
          static_cast<double>(graph.weight(vertex)) / 100,
          static_cast<double>(graph.degree(vertex)),
          static_cast<double>(around) / 100,
          static_cast<double>(core),
          static_cast<double>(vertex)};
}

TEST(Formula, PicksTheFirstVertexOfLowestScoreAndNoNumberLast) {
  const std::pair<Vertex, Node> shapes[] = {{20, 1}, {40, 7}, {64, 600}, {65, 100}, {130, 17}};
  Random random(2);
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const auto [size, width] = shapes[seed % 5];
    const RandomFormula formula = randomFormula(random, 1 + seed % 4);
    Options options = diagramOptions("min", width);
    options.score = formula.text;
    options.weightScale = 2;
    Compiled diagram(randomGraph(size, 0.15, static_cast<Weights>(seed / 5 % 5), seed), options);
    const auto cores = degeneracy(diagram.graph).coreNumbers;
    diagram.start(DiagramKind::Relaxed);
    for (Vertices left = diagram.subgraph.originals(); !left.empty();) {
      std::vector<std::tuple<bool, double, Vertex>> ranks;
      for (const Vertex vertex : left) {
        const double score =
            formula.value(factsOf(diagram.graph, diagram.compiler.layer(), vertex, cores[vertex]));
        ranks.emplace_back(std::isnan(score), std::isnan(score) ? 0 : score, vertex);
      }
      const Vertex first = std::get<Vertex>(*std::min_element(ranks.begin(), ranks.end()));
      diagram.grow();
      ASSERT_EQ(diagram.compiler.history().vertexOf(size - left.size()), first) << formula.text;
      std::erase(left, first);
    }
  }
}

TEST(Formula, FindsOptimaWithEveryStrategy) {
  Random random(3);
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Graph graph = anyGraph(24, seed);
    const Weight optimum = bruteForce(graph);
    for (const OrderingEntry& entry : orderings()) {
      Context context{diagramOptions(entry.name, 1 + seed % 4), {}};
      context.options.score = randomFormula(random, 3).text;
      context.options.pruning = seed % 3 == 0 ? Pruning::Cover : Pruning::None;
      ASSERT_TRUE(provesOptimum(*makeDiagramSearch(graph, context), graph, optimum, 20'000))
          << entry.name << " with " << context.options.score;
    }
  }
}

TEST(Formula, SearchesLikeTheHeuristicThatItSpells) {
  const Graph graph = randomGraph(70, 0.4, Weights::Small, 1);
  const auto nodes = [&](std::string_view strategy, const char* score) {
    Context context{diagramOptions(strategy, 10), {}};
    context.options.score = score;
    Budget budget(Work{1} << 60);
    makeDiagramSearch(graph, context)->advance(budget);
    return context.statistics.nodes;
  };
  for (const OrderingEntry& entry : orderings().first(7)) {
    EXPECT_EQ(nodes(entry.name, "states"), nodes(entry.name, "")) << entry.name;
  }
  EXPECT_EQ(nodes("min", "index"), nodes("fixed-order", ""));
  EXPECT_EQ(nodes("min", "states / weight"), nodes("weighted-min", ""));
  EXPECT_EQ(nodes("weighted-min", "states"), nodes("weighted-min", ""));
  EXPECT_LT(nodes("weighted-min", ""), nodes("min", ""));
}

}  // namespace
}  // namespace mwis::test
