#include "options.hpp"

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <string>

#include "arrays.hpp"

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
  for (const auto position : fromTypedArray<std::uint32_t>(positions)) {
    choices.push_back(static_cast<Choice>(position));
  }
  return choices;
}

std::vector<Technique> techniquesFrom(const val& names) {
  std::vector<Technique> techniques;
  for (const auto& name : emscripten::vecFromJSArray<std::string>(names)) {
    const auto* found = std::find(kTechniqueNames.begin(), kTechniqueNames.end(), name);
    if (found == kTechniqueNames.end()) {
      throw std::invalid_argument("There is no technique called \"" + name + '"');
    }
    techniques.push_back(static_cast<Technique>(found - kTechniqueNames.begin()));
  }
  return techniques;
}

}  // namespace

Options optionsFrom(const val& object) {
  constexpr double kMegabyte = 1 << 20;
  Options options;
  options.problem = choiceFrom<Problem>(object["problem"]);
  options.strategy = object["strategy"].as<std::string>();
  options.width = object["width"].as<std::uint32_t>();
  options.clusterOrder = choiceFrom<ClusterOrder>(object["clusterOrder"]);
  options.heuristic = choiceFrom<Heuristic>(object["heuristic"]);
  options.score = object["score"].as<std::string>();
  options.merge = choiceFrom<Merge>(object["merge"]);
  options.clustering = choiceFrom<Clustering>(object["clustering"]);
  options.features = choicesFrom<Feature>(object["features"]);
  options.scaleFeatures = object["scaleFeatures"].as<bool>();
  options.clusters = object["clusters"].as<std::uint32_t>();
  options.pruning = choiceFrom<Pruning>(object["pruning"]);
  options.order = fromTypedArray<Vertex>(object["order"]);
  options.include = fromTypedArray<Vertex>(object["include"]);
  options.exclude = fromTypedArray<Vertex>(object["exclude"]);
  options.without = techniquesFrom(object["without"]);
  options.memoryLimitBytes = static_cast<std::size_t>(
      std::min<double>(object["memoryLimit"].as<double>() * kMegabyte, SIZE_MAX));
  options.seed = static_cast<std::uint64_t>(object["seed"].as<double>());
  return options;
}

}  // namespace mwis
