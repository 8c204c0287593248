#include "options.hpp"

#include <algorithm>
#include <cstdint>
#include <string>

namespace mwis {

using emscripten::val;

namespace {

template <typename Choice>
Choice choiceFrom(const val& position) {
  return static_cast<Choice>(position.as<std::uint32_t>());
}

template <typename Choice>
std::vector<Choice> choicesFrom(const val& positions) {
  std::vector<Choice> choices;
  for (const auto position : verticesFrom(positions)) {
    choices.push_back(static_cast<Choice>(position));
  }
  return choices;
}

}  // namespace

Vertices verticesFrom(const val& array) {
  Vertices vertices(array["length"].as<std::size_t>());
  val(emscripten::typed_memory_view(vertices.size(), vertices.data())).call<void>("set", array);
  return vertices;
}

Options optionsFrom(const val& object) {
  constexpr double kMegabyte = 1 << 20;
  Options options;
  options.problem = choiceFrom<Problem>(object["problem"]);
  options.strategy = object["strategy"].as<std::string>();
  options.width = object["width"].as<std::uint32_t>();
  options.clusterOrder = choiceFrom<ClusterOrder>(object["clusterOrder"]);
  options.heuristic = choiceFrom<Heuristic>(object["heuristic"]);
  options.merge = choiceFrom<Merge>(object["merge"]);
  options.clustering = choiceFrom<Clustering>(object["clustering"]);
  options.features = choicesFrom<Feature>(object["features"]);
  options.scaleFeatures = object["scaleFeatures"].as<bool>();
  options.clusters = object["clusters"].as<std::uint32_t>();
  options.pruning = choiceFrom<Pruning>(object["pruning"]);
  options.order = verticesFrom(object["order"]);
  options.include = verticesFrom(object["include"]);
  options.exclude = verticesFrom(object["exclude"]);
  options.without = choicesFrom<Technique>(object["without"]);
  options.memoryLimitBytes = static_cast<std::size_t>(
      std::min<double>(object["memoryLimit"].as<double>() * kMegabyte, SIZE_MAX));
  options.seed = static_cast<std::uint64_t>(object["seed"].as<double>());
  return options;
}

}  // namespace mwis
