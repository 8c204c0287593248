#include "problem/verify.hpp"

#include <stdexcept>

namespace mwis {
namespace {

void require(bool holds, const char* fault) {
  if (!holds) throw std::logic_error(std::string("internal error: the solution ") + fault);
}

}  // namespace

void verify(const Graph& graph, const Options& options, const Vertices& solution, Weight value) {
  std::vector<bool> chosen(graph.size(), false);
  for (const Vertex vertex : solution) {
    require(vertex < graph.size() && !chosen[vertex], "has an unknown or repeated vertex");
    chosen[vertex] = true;
  }
  require(graph.weightOf(solution) == value, "does not weigh its value");
  for (const Vertex vertex : options.include) require(chosen[vertex], "lacks a forced vertex");
  for (const Vertex vertex : options.exclude) require(!chosen[vertex], "has an excluded vertex");

  // The vertices outside a cover must be independent.
  const bool side = options.problem != Problem::VertexCover;
  const std::size_t expected = options.problem == Problem::Clique ? solution.size() - 1 : 0;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    if (chosen[vertex] != side) continue;
    std::size_t alongside = 0;
    for (const Vertex neighbour : graph.neighbours(vertex)) alongside += chosen[neighbour] == side;
    require(alongside == expected, "is not feasible");
  }
}

void verifyMaximal(const Graph& graph, const Options& options, const Vertices& solution) {
  const bool cover = options.problem == Problem::VertexCover;
  std::vector<bool> decided(graph.size(), cover);
  for (const Vertex vertex : solution) decided[vertex] = !cover;
  std::vector<Vertex> alongside(graph.size(), 0);
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    if (!decided[vertex]) continue;
    for (const Vertex neighbour : graph.neighbours(vertex)) ++alongside[neighbour];
  }
  for (const Vertex vertex : cover ? options.include : options.exclude) decided[vertex] = true;
  const std::size_t fitting = options.problem == Problem::Clique ? solution.size() : 0;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    require(decided[vertex] || alongside[vertex] != fitting || graph.weight(vertex) < 0,
            "is not maximal");
  }
}

}  // namespace mwis
