#include <gtest/gtest.h>

#include <cmath>

#include "describe.hpp"
#include "formats/generate.hpp"
#include "formats/write.hpp"

namespace mwis::test {
namespace {

constexpr std::string_view kLargest = "170141183460469231731687303715884105727";

std::string weighted(std::initializer_list<std::string_view> weights) {
  std::string text = "p edge " + std::to_string(weights.size()) + " 0\n";
  int id = 0;
  for (const auto weight : weights)
    text.append("n " + std::to_string(++id) + " ").append(weight) += '\n';
  return text;
}

std::string spelled(std::string_view weight, std::optional<int> round = {}) {
  const Instance instance = readInstance(weighted({weight}), {.round = round});
  return instance.decimal(instance.graph.weight(0));
}

std::string read(std::string_view content, const BuildOptions& options) {
  return describe(readInstance(content, options));
}

TEST(Weights, AreExactInAnySpelling) {
  EXPECT_EQ(spelled("+.50"), "0.5");
  EXPECT_EQ(spelled("-12."), "-12");
  EXPECT_EQ(spelled("-0.0e7"), "0");
  EXPECT_EQ(spelled("4E+20"), "400000000000000000000");
  EXPECT_EQ(spelled("1.000000000000000056e-01"), "0.1000000000000000056");
  EXPECT_EQ(spelled("25e-45"), "0." + std::string(43, '0') + "25");
  EXPECT_EQ(spelled("007." + std::string(60, '0')), "7");
  EXPECT_EQ(spelled(kLargest), kLargest);
  for (const char* bad : {"NaN", "-", ".", "1e", "1,5", "0x10", "1.2.3", "--1"}) {
    EXPECT_THROW(parseDecimal(bad), InputError) << bad;
  }
}

TEST(Weights, ShareTheSmallestScale) {
  EXPECT_EQ(readInstance(weighted({"5.000", "1e3"})).scale, 0);
  const Instance mixed = readInstance(weighted({"0.105361", "4e+20", "-1"}));
  EXPECT_EQ(mixed.scale, 6);
  EXPECT_EQ(mixed.decimal(mixed.graph.totalWeight()), "399999999999999999999.105361");
}

TEST(Weights, AreRoundedOnlyOnRequestAndHalfAwayFromZero) {
  EXPECT_EQ(spelled("2.5", 0), "3");
  EXPECT_EQ(spelled("-0.125", 2), "-0.13");
  EXPECT_EQ(spelled("1.2049", 2), "1.2");
  EXPECT_EQ(spelled("99.996", 2), "100");
  EXPECT_EQ(spelled("5e-3", 2), "0.01");
  EXPECT_EQ(spelled("5e-4", 2), "0");
  EXPECT_EQ(spelled("0." + std::string(60, '3'), 4), "0.3333");
}

TEST(Weights, PastTheLimitAreRefusedWithTheRoundingThatFits) {
  const std::string wide = weighted({"1e30", "0.123456789012"});
  EXPECT_EQ(
      refusalOf(wide),
      "with 12 decimals the exact sum of the weights is past the limit of 128 bits; --round 8 "
      "makes it fit");
  EXPECT_EQ(readInstance(wide, {.round = 8}).scale, 8);
  EXPECT_THROW(readInstance(wide, {.round = 9}), InputError);
  EXPECT_THROW(readInstance(weighted({kLargest, "-1"})), InputError);
  EXPECT_THROW(spelled("170141183460469231731687303715884105728"), InputError);
  EXPECT_THROW(spelled("1e99999999999999999999"), InputError);
  EXPECT_EQ(read(wide, {.weights = WeightRule::Unit}), "1 2 |");
}

TEST(WeightRules, UseTheIdOrElseThePosition) {
  const BuildOptions mod100{.weights = WeightRule::Mod100};
  EXPECT_EQ(read("99 100\n", mod100), "99:100 100 | 99-100");
  EXPECT_EQ(read("0 98\n", mod100), "0:2 98:100 | 0-98");
  EXPECT_EQ(read("1 150\n", {.weights = WeightRule::Mod200}), "1:2 150:151 | 1-150");
  EXPECT_EQ(read("07 123456789012345\n", mod100), "07:8 123456789012345:46 | 07-123456789012345");
  EXPECT_EQ(read("x 50\n", mod100), "x:2 50:3 | x-50");
}

TEST(Vertices, FillTheRangeOfAnEdgeList) {
  EXPECT_EQ(readInstance("0 3\n").fullRange, 4);
  EXPECT_EQ(readInstance("1 2\n").fullRange, std::nullopt);
  EXPECT_EQ(read("0 3\n3 3\n", {.vertices = 5}), "0 1 2 3* 4 | 0-3");
  EXPECT_EQ(read("1 3\n", {.vertices = 3}), "1 2 3 | 1-3");
  EXPECT_EQ(refusalOf("0 3\n", {.vertices = 3}),
            "the file has ids from 0 to 3, too many for 3 vertices");
  EXPECT_NE(warningsOf(readInstance("p edge 2 0\n", {.vertices = 3})), "");
}

TEST(Vertices, KeepManyNamesApart) {
  LabelIndex index;
  for (Vertex count = 0; count < 3000; ++count) {
    ASSERT_EQ(index.add("v" + std::to_string(count % 1000)), count % 1000);
  }
  EXPECT_EQ(index.find("v1000"), kNoVertex);
}

TEST(Generator, HasTheDensityOfItsModel) {
  constexpr double kPairs = 400 * 399 / 2.0;
  for (const double density : {0.0, 0.01, 0.5, 0.9, 1.0}) {
    const double slack = 4 * std::sqrt(density * (1 - density) / kPairs);
    EXPECT_NEAR(generate({400, density}).graph.density(), density, slack);
    EXPECT_NEAR(generate({400, density, 1, RandomModel::Paper}).graph.density(),
                1 - std::exp(-density), 0.01);
  }
}

TEST(Generator, FollowsItsSeedAndTheLimits) {
  EXPECT_EQ(describe(generate({30, 0.3, 7})), describe(generate({30, 0.3, 7})));
  EXPECT_NE(describe(generate({30, 0.3, 7})), describe(generate({30, 0.3, 8})));
  EXPECT_EQ(describe(generate({3, 1})), "1:2 2:3 3:4 | 1-2 1-3 2-3");
  EXPECT_EQ(describe(generate({1, 1, 1, RandomModel::Paper})), "1:2 |");
  EXPECT_THROW(generate({10, 1.5}), InputError);
  EXPECT_THROW(generate({100'000, 0.5}), InputError);
}

TEST(Writers, WriteEachSolutionFormat) {
  const Instance path = readInstance("p edge 3 2\nn 1 1.5\nn 2 1\nn 3 2\ne 1 2\ne 2 3\n");
  const auto written = [&](SolutionFormat format, Problem problem = Problem::IndependentSet) {
    return writeSolution(path, {0, 2}, problem, format);
  };
  EXPECT_EQ(written(SolutionFormat::List), "1\n3\n");
  EXPECT_EQ(written(SolutionFormat::Kamis), "1\n0\n1\n");
  EXPECT_EQ(written(SolutionFormat::Pace), "s vc 3 1\n2\n");
  EXPECT_EQ(written(SolutionFormat::Pace, Problem::VertexCover), "s vc 3 2\n1\n3\n");
  EXPECT_THROW(written(SolutionFormat::Pace, Problem::Clique), InputError);
  EXPECT_EQ(written(SolutionFormat::Dimacs), "s clq 3.5\nv 1\nv 3\n");
  EXPECT_EQ(written(SolutionFormat::Csv), "label,weight\n1,1.5\n3,2\n");
  EXPECT_EQ(describe(readInstance(writeDimacs(path))), describe(path));
}

TEST(Writers, KeepLabelsAsTextInASpreadsheet) {
  Builder builder;
  for (const char* label : {"=1+1", " @x", "-5", "a,\"b\"", "c\nd"})
    builder.vertices().listed(label);
  const Instance instance = std::move(builder).finish();
  EXPECT_EQ(writeSolution(instance, {0, 1, 2, 3, 4}, Problem::IndependentSet, SolutionFormat::Csv),
            "label,weight\n'=1+1,1\n' @x,1\n-5,1\n\"a,\"\"b\"\"\",1\n\"c\nd\",1\n");
  EXPECT_THROW(writeSolution(instance, {4}, Problem::IndependentSet, SolutionFormat::List),
               InputError);
}

}  // namespace
}  // namespace mwis::test
