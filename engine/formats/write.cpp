#include "formats/write.hpp"

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

#include "formats/builder/input_error.hpp"

namespace mwis {

namespace {

std::string csvCell(std::string label) {
  // Spreadsheets run a cell that starts like a formula, also in quotes, but not after an
  // apostrophe.
  const auto start = label.find_first_not_of(" \t\r\n");
  if (start != std::string::npos && label.find_first_of("=+-@", start) == start) {
    if (!isDecimal(label)) label.insert(label.begin(), '\'');
  }
  if (label.find_first_of(",;\t\"\r\n") == std::string::npos) return label;
  std::string cell = "\"";
  for (const char character : label) cell.append(character == '"' ? 2 : 1, character);
  return cell + '"';
}

std::string labelAndWeight(const Instance& instance, Vertex vertex) {
  return csvCell(instance.labels[vertex]) + "," + instance.decimal(instance.graph.weight(vertex));
}

std::string labelLines(const Instance& instance, const Vertices& vertices, const char* prefix) {
  std::string text;
  for (const Vertex vertex : vertices) {
    const std::string label = instance.labels[vertex];
    if (label.find_first_of("\r\n") != std::string::npos) {
      refuse("the label {} holds a line break, which only the csv and table formats can write",
             excerpt(label));
    }
    text.append(prefix).append(label).append("\n");
  }
  return text;
}

std::vector<bool> membership(const Instance& instance, const Vertices& solution) {
  std::vector<bool> chosen(instance.graph.size());
  for (const Vertex vertex : solution) chosen[vertex] = true;
  return chosen;
}

std::string writePace(const Instance& instance, const Vertices& solution, Problem problem) {
  if (problem == Problem::Clique) refuse("the pace format holds a vertex cover, not a clique");
  const auto chosen = membership(instance, solution);
  Vertices cover;
  for (Vertex vertex = 0; vertex < chosen.size(); ++vertex) {
    if (chosen[vertex] == (problem == Problem::VertexCover)) cover.push_back(vertex);
  }
  return "s vc " + std::to_string(chosen.size()) + " " + std::to_string(cover.size()) + "\n" +
         labelLines(instance, cover, "");
}

/// The vertices that keep this one from changing sides, which would improve the solution if its
/// weight is positive.
Vertices blockersOf(Vertex vertex, const Graph& graph, const Vertices& solution,
                    const std::vector<bool>& chosen, Problem problem) {
  const bool cover = problem == Problem::VertexCover;
  Vertices blockers;
  if (chosen[vertex] != cover) return blockers;
  if (problem == Problem::Clique) {
    std::copy_if(solution.begin(), solution.end(), std::back_inserter(blockers),
                 [&](Vertex member) { return !graph.adjacent(vertex, member); });
  } else {
    const auto neighbours = graph.neighbours(vertex);
    std::copy_if(neighbours.begin(), neighbours.end(), std::back_inserter(blockers),
                 [&](Vertex neighbour) { return chosen[neighbour] != cover; });
  }
  return blockers;
}

std::string writeTable(const Instance& instance, const Vertices& solution, Problem problem) {
  const auto chosen = membership(instance, solution);
  std::string text = "label,weight,solution,blocked_by\n";
  for (Vertex vertex = 0; vertex < chosen.size(); ++vertex) {
    std::string blockers;
    for (const Vertex blocker : blockersOf(vertex, instance.graph, solution, chosen, problem)) {
      blockers.append(blockers.empty() ? "" : "; ").append(instance.labels[blocker]);
    }
    text.append(labelAndWeight(instance, vertex)).append(chosen[vertex] ? ",in," : ",out,");
    text.append(csvCell(std::move(blockers))).append("\n");
  }
  return text;
}

}  // namespace

SolutionFormat solutionFormatNamed(std::string_view name) {
  if (name == "list") return SolutionFormat::List;
  if (name == "kamis") return SolutionFormat::Kamis;
  if (name == "pace") return SolutionFormat::Pace;
  if (name == "dimacs") return SolutionFormat::Dimacs;
  if (name == "csv") return SolutionFormat::Csv;
  if (name == "table") return SolutionFormat::Table;
  refuse("there is no solution format {}", excerpt(name));
}

std::string writeSolution(const Instance& instance, const Vertices& solution, Problem problem,
                          SolutionFormat format) {
  std::string text;
  switch (format) {
    case SolutionFormat::List:
      return labelLines(instance, solution, "");
    case SolutionFormat::Pace:
      return writePace(instance, solution, problem);
    case SolutionFormat::Table:
      return writeTable(instance, solution, problem);
    case SolutionFormat::Dimacs:
      return "s clq " + instance.decimal(instance.graph.weightOf(solution)) + "\n" +
             labelLines(instance, solution, "v ");
    case SolutionFormat::Kamis:
      for (const bool chosen : membership(instance, solution)) text += chosen ? "1\n" : "0\n";
      break;
    case SolutionFormat::Csv:
      text = "label,weight\n";
      for (const Vertex vertex : solution) text += labelAndWeight(instance, vertex) + "\n";
  }
  return text;
}

std::string writeDimacs(const Instance& instance) {
  const Graph& graph = instance.graph;
  std::string text;
  const auto write = [&](const char* tag, Vertex first, const std::string& second) {
    text.append(tag).append(std::to_string(first)).append(" ").append(second).append("\n");
  };

  write("p edge ", graph.size(), std::to_string(graph.edgeCount() + instance.loops.size()));
  const auto& weights = graph.weights();
  if (instance.scale > 0 ||
      std::any_of(weights.begin(), weights.end(), [](Weight weight) { return weight != 1; })) {
    for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
      write("n ", vertex + 1, instance.decimal(weights[vertex]));
    }
  }
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    for (const Vertex neighbour : graph.neighbours(vertex)) {
      if (vertex < neighbour) write("e ", vertex + 1, std::to_string(neighbour + 1));
    }
  }
  for (const Vertex vertex : instance.loops) write("e ", vertex + 1, std::to_string(vertex + 1));
  return text;
}

}  // namespace mwis
