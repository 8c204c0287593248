#include <cstdio>
#include <mwis/solve.hpp>

int main() {
  const mwis::Graph path({2, 3, 2}, {{0, 1}, {1, 2}});
  mwis::Options options;
  options.strategy = "cbc-adaptive";
  const mwis::Result result = mwis::solve(path, options);
  std::printf("%d with %zu vertices\n", static_cast<int>(result.value), result.solution.size());
}
