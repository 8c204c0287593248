#include "problem/verify.hpp"

#include <algorithm>
#include <stdexcept>

namespace mwis {
namespace {

void require(bool holds, const char* fault) {
  if (!holds) throw std::logic_error(std::string("internal error: the solution ") + fault);
}

}  // namespace

Vertices outside(const Graph& graph, const Vertices& vertices) {
  std::vector<bool> inside(graph.size(), false);
  for (const Vertex vertex : vertices) inside[vertex] = true;
  Vertices others;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    if (!inside[vertex]) others.push_back(vertex);
  }
  return others;
}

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
  for (const Vertex vertex : side ? solution : outside(graph, solution)) {
    std::size_t alongside = 0;
    for (const Vertex neighbour : graph.neighbours(vertex)) alongside += chosen[neighbour] == side;
    require(alongside == expected, "is not feasible");
  }
}

void verifyMaximal(const Graph& graph, const Options& options, const Vertices& solution) {
  const bool cover = options.problem == Problem::VertexCover;
  std::vector<bool> barred(graph.size(), false);
  for (const Vertex vertex : cover ? options.include : options.exclude) barred[vertex] = true;
  const auto requireBarred = [&](Vertex vertex) {
    require(barred[vertex] || graph.weight(vertex) < 0, "is not maximal");
  };
  // This way, thousands of small cliques do not each cost a pass over a large graph.
  if (options.problem == Problem::Clique && !solution.empty()) {
    for (const Vertex other : graph.neighbours(solution.front())) {
      const auto joins = [&](Vertex member) { return graph.adjacent(member, other); };
      if (std::all_of(solution.begin(), solution.end(), joins)) requireBarred(other);
    }
    return;
  }
  for (const Vertex vertex : cover ? outside(graph, solution) : solution) {
    barred[vertex] = true;
    for (const Vertex neighbour : graph.neighbours(vertex)) barred[neighbour] = true;
  }
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) requireBarred(vertex);
}

}  // namespace mwis
