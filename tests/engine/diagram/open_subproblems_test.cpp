#include "diagram/open_subproblems.hpp"

#include <gtest/gtest.h>

namespace mwis::test {
namespace {

TEST(OpenSubproblems, GiveTheBestBoundUntilHalfFullAndThenTheNewest) {
  const auto withBound = [](Weight bound) { return Subproblem{bound, 0, {}, VertexSet(1)}; };
  const std::size_t room = 4 * withBound(0).bytes();
  OpenSubproblems open;
  for (const Weight bound : {5, 7, 9, 1}) open.push(withBound(bound), room);
  EXPECT_THROW(open.push(withBound(3), room), std::bad_alloc);
  for (const auto& [largest, next] : {std::pair(9, 1), {9, 9}, {7, 7}, {5, 5}}) {
    EXPECT_TRUE(open.bound() == largest);
    EXPECT_TRUE(open.pop().bound == next);
  }
}

}  // namespace
}  // namespace mwis::test
