// Solves one graph natively with the strategy named in the arguments, for tests/bench/native.mjs.
// Reads the numbers of vertices and edges, the weights, and then the edges.

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <vector>

#include "solve.hpp"

namespace {

template <typename Number>
Number next() {
  Number number{};
  std::cin >> number;
  return number;
}

mwis::Graph readGraph() {
  std::vector<mwis::Weight> weights(next<std::size_t>());
  std::vector<mwis::Edge> edges(next<std::size_t>());
  for (auto& weight : weights) weight = next<std::int64_t>();
  for (auto& edge : edges) edge = {next<mwis::Vertex>(), next<mwis::Vertex>()};
  return {std::move(weights), edges};
}

}  // namespace

int main(int count, char** arguments) {
  const mwis::Graph graph = readGraph();
  if (count != 2 || !std::cin) return 2;
  mwis::Options options;
  options.strategy = arguments[1];

  // Short solves are repeated, as they are in WebAssembly.
  mwis::Result result;
  std::vector<double> samples;
  for (double total = 0; total < 0.02; total += result.seconds) {
    result = mwis::solve(graph, options);
    samples.push_back(result.seconds);
  }
  std::sort(samples.begin(), samples.end());
  std::cout << samples[samples.size() / 2] << ' ' << result.statistics.subproblems << ' '
            << result.statistics.nodes << '\n';
}
