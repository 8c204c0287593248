#include <gtest/gtest.h>

#include <initializer_list>
#include <utility>

#include "describe.hpp"
#include "formats/plain_pairs.hpp"

namespace mwis::test {
namespace {

using namespace std::string_view_literals;

struct Case {
  std::string_view content;
  std::string_view graph;
  /// Part of a warning, or nothing where there must be none.
  std::string_view warning{};
};

void expectReads(std::string_view format, std::initializer_list<Case> cases) {
  for (const auto& [content, graph, warning] : cases) {
    SCOPED_TRACE(content);
    EXPECT_EQ(detectFormat(content), format);
    const Instance instance = readInstance(content);
    EXPECT_EQ(describe(instance), graph);
    const std::string warnings = warningsOf(instance);
    EXPECT_TRUE(warning.empty() ? warnings.empty() : warnings.find(warning) != warnings.npos)
        << warnings;
  }
}

constexpr std::string_view kPath = "1 2 3 | 1-2 2-3";

TEST(Readers, Dimacs) {
  expectReads(
      "dimacs",
      {
          {"c remark\np edge 3 2\ne 1 2\n\ncomment\ne 3 2", kPath},
          {"P COL 3 2\r  E\t1  2 \rE 2 3\r\x1a", kPath},
          {"p edges 3 2\r\r\ne 1 2\r\r\ne 2 3\r\r\n", kPath},
          {"p edge 0 0\n", "|"},
          {"p clq 3 1\ne 1 2\nn 1 2.50\nv 2 -1e2\nn 3 0\n", "1:2.5 2:-100 3:0 | 1-2"},
          {"p edge 2 0\nw 1 4\nw 2 7\n", "1:4 2:7 |"},
          {"p edge 2 0\nd 2 L2\nv 1 0.3 0.4\nx seed 7\n", "1 2 |"},
          {"p band 2 2\ne 1 1 9\ne 1 2 4\n", "1* 2 | 1-2", "2 edge weights were ignored"},
          {"p edge 3 2\nn 0 7\ne 0 1\ne 1 2\n", "0:7 1 2 | 0-1 1-2", "count from 0"},
          {"A title\np edge 3 2\ne 1 2\ne 2 3\nbest = {1, 3}\n", kPath, "2 unknown lines"},
          {"p edge 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", kPath, "2 repeated edges were counted once"},
          {"p edge 3 3\ne 1 2\ne 2 3\n", kPath, "may be truncated"},
          {"p edge 3 3\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", kPath, "may be truncated"},
          {"p edge 3 1\ne 1 2\ne 2 3\n", kPath, "declares 1 edge, but the file has 2\n"},
          {"p edge 3 2\ne 1 2\ne 2 3\nv = {1, 3}\n1 3\n", kPath, "2 unknown lines"},
          {"p edge 2 1\nn 1 4\nn 2 5\n1 2\n", "1:4 2:5 | 1-2"},
          {"p edge 2 0\nn 2 5\n", "1 2:5 |", "1 vertex has no weight"},
          {"p edge 1 0\nn 1 5\nn 1 6\n", "1:6 |", "replaced by a later one"},
      });
}

TEST(Readers, DimacsBinary) {
  expectReads("dimacs-binary", {
                                   {"11\np edge 3 2\n\x00\x80\x40"sv, kPath},
                                   {"17\np edge 9 1\nn 9 4\n\0\0\0\0\0\0\0\0\x01\0"sv,
                                    "1 2 3 4 5 6 7 8 9:4 | 8-9", "no weight"},
                               });
}

TEST(Readers, Pace) {
  expectReads("pace", {
                          {"c remark\np td 3 2\n1 2\nc remark\n2 3\n", kPath},
                          {"p tw 2 0\n", "1 2 |"},
                          {"p ds 3 2\n1 2\n2 3\n", kPath},
                      });
}

TEST(Readers, Metis) {
  expectReads(
      "metis",
      {
          {"%% remark\n3 2\n2\n% remark\n3 1\n2\n\n\n", kPath},
          {"3 2\n\n2\n\n1 3\n\n2\n", kPath},
          {"4 1\n\n3\n2\n\n", "1 2 3 4 | 2-3"},
          {"2 0\n\n\n", "1 2 |"},
          {"4 4\n2 4\n1 3\n2 4\n1 3\n", "1 2 3 4 | 1-2 1-4 2-3 3-4"},
          {"2 1 010 2\n5 9 2\n0.5 9 1\n", "1:5 2:0.5 | 1-2"},
          {"3 1 111\n1 4 2 3\n1 5 1 3\n1 6\n", "1:4 2:5 3:6 | 1-2", "1 edge weight was ignored"},
          {"3 2\n2\n3\n\n", kPath, "2 edges are listed at one end only: the file is not symmetric"},
          {"4 3\n2\n1 3\n", "1 2 3 4 | 1-2 2-3",
           "2 vertices have no line; the file may be truncated"},
      });
}

TEST(Readers, MatrixMarket) {
  expectReads(
      "matrix-market",
      {
          {"%%MatrixMarket matrix coordinate pattern symmetric\n% x\n3 3 2\n2 1\n3 2\n", kPath},
          {"%matrixmarket MATRIX coordinate pattern general\n3 3 2\n1 2\n3 3\n", "1 2 3* | 1-2"},
          {"4 4 2\n2 1\n3 2\n", "1 2 3 4 | 1-2 2-3"},
          {"%MatrixMarket matrix coordinate real\n% 3 3 2\n2 1 5\n3 2 5\n", kPath,
           "from a comment"},
          {"% 4 4 1\n2 1\n", "1 2 3 4 | 1-2", "from a comment"},
          {"%%MatrixMarket matrix coordinate pattern\n2 1\n3 2\n", kPath, "no size line"},
          {"%%MatrixMarket matrix array real general\n2 2\n0\n1.5\n1.5\n0.0\n", "1 2 | 1-2"},
          {"%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", kPath},
          {"%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n-1\n", kPath},
      });
}

TEST(Readers, EdgeList) {
  expectReads(
      "edge-list",
      {
          {"# remark\n2\t3\n% remark\n1, 2 # remark\n", kPath},
          {"b a {}\na 007 {}\n007 7 {}\n", "b a 007 7 | b-a a-007 007-7"},
          {"\"a b\" c\n", "a b c | a b-c"},
          {"1 2 {'weight': 3, 'x': 1}\n2 3 0.5 99\n", kPath, "2 edge weights were ignored"},
          {"0 1\n1 4\n", "0 1 4 | 0-1 1-4", "2 ids are missing from the range; --vertices 5"},
          {"1 99999999999999999999999\n", "1 99999999999999999999999 | 1-99999999999999999999999"},
          {"4 2\n1 2\n2 3\n", "1 2 3 4 | 1-2 2-3", "line 1 was read as a header"},
          {"4 2 0\n0 1\n1 2\n", "0 1 2 3 | 0-1 1-2", "line 1 was read as a header"},
          {"4 3\n1 2\n2 3\n", "1 2 3 4 | 1-2 2-3 3-4", "line 1 was read as an edge"},
          {"9000000000 1\n1 2\n", "1 2 9000000000 | 1-2 1-9000000000"},
          {"(0, 1) (0, 2) {}\n", "(0, 1) (0, 2) | (0, 1)-(0, 2)"},
          {"a b friend\nb c foe\n", "a b c | a-b b-c", "2 edge weights"},
          {"4\n2\n0 1\n1 2\n", "0 1 2 3 | 0-1 1-2"},
          {"My graph\nleft right\n1 2\n2 3\n3 2\n", kPath, "2 lines were skipped as a heading"},
          {"1 2.0\n2 3e+00\n3.0 3\n", "1 2 3* | 1-2 2-3"},
          {"a b\n#c b\n", "a b | a-b", "1 line that looks like data"},
          {"source target\na b\n", "a b | a-b", "1 line was skipped"},
          {"# Nodes: 3 Edges: 3\n1 2\n2 3\n", kPath, "may be truncated"},
          {"% bip unweighted\n1 1\n2 1\n", "L1 R1 L2 | L1-R1 R1-L2", "two sides"},
      });
}

// The first graph of each encoding is the example of the formats' own description.
TEST(Readers, Graph6AndSparse6) {
  expectReads("graph6", {
                            {"DQc\n", "0 1 2 3 4 | 0-2 0-4 1-3 3-4"},
                            {">>graph6<<A_", "0 1 | 0-1"},
                            {"~??A_", "0 1 | 0-1"},
                            {"~~?????A_", "0 1 | 0-1"},
                        });
  expectReads("sparse6", {
                             {":Fa@x^\n", "0 1 2 3 4 5 6 | 0-1 0-2 1-2 5-6"},
                             {">>sparse6<<:@^", "0* |"},
                         });
}

TEST(Readers, Pajek) {
  expectReads(
      "pajek",
      {
          {"% remark\n*Network x\n*vertices 3\n*ARCS\n1 2\n*Edges :1 \"x\"\n3 2\n", kPath},
          {"*Vertices 3\n2 \"a \"b\"\" 0.1 0.2 box\n*Edgeslist\n2 1 3\n",
           "1 a \"b\" 3 | 1-a \"b\" a \"b\"-3"},
          {"*Vertices 3\n*Matrix\n0 1\n0\n1 0 2\n0 2 0\n", kPath},
          {"*Vertices 3 1\n*Matrix\n0 1 9\n", "1 2 3 | 1-3", "1 row has surplus entries"},
          {"*Vertices 2\n*Edges\n1 2 5 c Red\n", "1 2 | 1-2", "1 edge weight"},
          {"*Vertices 2\n*Partition p\n*Vertices 2\n1\n2\n", "1 2 |", "2 lines were ignored"},
      });
}

TEST(Readers, TakePlainPairsUpToTheFirstOddLine) {
  const std::string plain = "1,\"a,b\", c \r\n2,c,d,\n";
  for (const char* odd : {"3,d", "3,d,NA", "3,d,e,f", "#,d,e", "3,\"d\"\"\",e", "3,d,\"e", ""}) {
    Builder builder;
    const Taken taken = addPlainPairs(plain + odd + "\n4,x,y\n", {',', 1, 2, 3, {"NA"}}, builder);
    EXPECT_EQ(taken.lines, 2) << odd;
    EXPECT_EQ(taken.bytes, plain.size());
    EXPECT_EQ(describe(std::move(builder).finish()), "a,b c d | a,b-c c-d");
  }
}

TEST(Readers, LeaveDocumentsToTheCaller) {
  for (const char* table :
       {"a,b\nb,c\n", "1;2\n2;3\n", "New York\tBoston\n", "0 1 0\n1 0 1\n0 1 0\n"}) {
    EXPECT_EQ(detectFormat(table), "csv") << table;
  }
  EXPECT_EQ(detectFormat(" {\"nodes\": []}"), "json");
}

TEST(Readers, RefuseWithTheLineAndTheCause) {
  const std::initializer_list<std::pair<std::string_view, std::string_view>> cases{
      {"p edge 3 1\ne 1 9\n", "line 2: vertex 9 is out of range"},
      {"p edge 2 1\ne 0 2\n", "line 2: the ids run from 0 to 2"},
      {"p edge 2 1\ne 1 x\n", "line 2: expected a vertex number, but found \"x\""},
      {"p edge 2 1\ne 1", "line 2: a vertex number is missing; the file may be truncated"},
      {"p edge 2 1\r\rn 1 inf\r", "line 3: the weight \"inf\" is not a finite number"},
      {"p edge 2 0\np edge 2 0\n", "line 2: a second problem line"},
      {"e 1 2\ne 2 3\n", "line 1: a problem line"},
      {"p cnf 2 1\n1 2 0\n", "line 1: the problem \"cnf\" is not"},
      {"p qubo 0 2 2 1\n0 0 -4\n1 1 -7\n0 1 20\n", "line 1: the problem \"qubo\" is not"},
      {"p edge 3 1\ne 1 2\nq 1 4\nq 2 7\nq 3 1\n", "line 4: lines such as \"q 2 7\" are not read"},
      {"%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n", "line 2: a matrix of this size"},
      {"%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n1\n",
       "line 2: a matrix of this size"},
      {"p edge 5000001 0\n", "line 1: the graph is past the limit of 5 million vertices"},
      {"p td 9 25000001\n", "line 1: the graph is past the limit of 25 million edges"},
      {"11\np edge 3 2\n\x00\x80"sv, "the data ends in row 3 of 3"},
      {"2 1\n2\n1 2 2\n1\n", "line 4: there are more lines than the header's 2 vertices"},
      {"3 2\n1\n0 2\n1\n", "line 3: a neighbour is 0"},
      {"%%MatrixMarket matrix coordinate\n2 3 0\n", "line 2: the matrix has 2 rows and 3 columns"},
      {"1 2\n2 3\n3 4\n4 5\n5\n", "line 5: the second vertex of an edge is missing"},
      {"(1, 2)\n(2, 3)\n", "line 1: the second vertex of an edge is missing"},
      {"1 2 3 4 5 6\n2 3\n", "line 2: the lines differ in length"},
      {">>graph6<<DQ\n", "line 1: the line has the wrong length for 5 vertices"},
      {"*Vertices 2\n*Matrix\n0 1\n", "the matrix has 2 of its 4 entries"},
      {"12\n15\n11\n13\n", "the format is not recognised"},
      {"These graphs were made for a course.\nUse them freely.\n", "the format is not recognised"},
      {"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"sv, "the format is not recognised"},
  };
  for (const auto& [content, start] : cases) {
    EXPECT_EQ(refusalOf(content).substr(0, start.size()), start);
  }
}

}  // namespace
}  // namespace mwis::test
