#pragma once

#include <string>
#include <string_view>

#include "formats/read.hpp"

namespace mwis::test {

/// "a b:2.5 c* | a-b": each label, with its weight unless that is 1 and a star for a loop; then
/// the edges.
inline std::string describe(const Instance& instance) {
  const Graph& graph = instance.graph;
  std::string vertices;
  std::string edges;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    const std::string weight = instance.decimal(graph.weight(vertex));
    vertices.append(instance.labels[vertex]).append(weight == "1" ? "" : ":" + weight);
    vertices += std::count(instance.loops.begin(), instance.loops.end(), vertex) > 0 ? "* " : " ";
    for (const Vertex other : graph.neighbours(vertex)) {
      if (other > vertex) edges += " " + instance.labels[vertex] + "-" + instance.labels[other];
    }
  }
  return vertices + "|" + edges;
}

inline std::string warningsOf(const Instance& instance) {
  std::string all;
  for (const std::string& warning : instance.warnings.all()) all.append(warning).append("\n");
  return all;
}

inline std::string refusalOf(std::string_view content, const BuildOptions& options = {}) {
  try {
    return "accepted as " + describe(readInstance(content, options));
  } catch (const InputError& error) {
    return error.what();
  }
}

}  // namespace mwis::test
