#include "options.hpp"

#include <emscripten/bind.h>

#include <algorithm>
#include <cstdint>
#include <string>

#include "arrays.hpp"

namespace mwis {

using emscripten::val;

namespace {

template <typename Choice>
Choice choiceFrom(const val& name) {
  return choiceNamed<Choice>(name.as<std::string>());
}

template <typename Choice>
std::vector<Choice> choicesFrom(const val& names) {
  std::vector<Choice> choices;
  for (const auto& name : emscripten::vecFromJSArray<std::string>(names)) {
    choices.push_back(choiceNamed<Choice>(name));
  }
  return choices;
}

template <typename Choice>
val namesOf() {
  val names = val::array();
  for (const auto& name : kChoiceNames<Choice>) names.call<void>("push", std::string(name));
  return names;
}

/// The package build writes these into library/options/choices.js.
val listChoices() {
  val choices = val::object();
  choices.set("problem", namesOf<Problem>());
  choices.set("clusterOrder", namesOf<ClusterOrder>());
  choices.set("heuristic", namesOf<Heuristic>());
  choices.set("merge", namesOf<Merge>());
  choices.set("clustering", namesOf<Clustering>());
  choices.set("features", namesOf<Feature>());
  choices.set("pruning", namesOf<Pruning>());
  choices.set("without", namesOf<Technique>());
  return choices;
}

}  // namespace

Options optionsFrom(const val& object, int scale) {
  constexpr double kMegabyte = 1 << 20;
  Options options;
  options.problem = choiceFrom<Problem>(object["problem"]);
  options.strategy = object["strategy"].as<std::string>();
  options.width = object["width"].as<std::uint32_t>();
  options.clusterOrder = choiceFrom<ClusterOrder>(object["clusterOrder"]);
  options.heuristic = choiceFrom<Heuristic>(object["heuristic"]);
  options.score = object["score"].as<std::string>();
  options.weightScale = scale;
  options.merge = choiceFrom<Merge>(object["merge"]);
  options.clustering = choiceFrom<Clustering>(object["clustering"]);
  options.features = choicesFrom<Feature>(object["features"]);
  options.scaleFeatures = object["scaleFeatures"].as<bool>();
  options.clusters = object["clusters"].as<std::uint32_t>();
  options.pruning = choiceFrom<Pruning>(object["pruning"]);
  options.order = fromTypedArray<Vertex>(object["order"]);
  options.include = fromTypedArray<Vertex>(object["include"]);
  options.exclude = fromTypedArray<Vertex>(object["exclude"]);
  options.without = choicesFrom<Technique>(object["without"]);
  options.memoryLimitBytes = static_cast<std::size_t>(
      std::min<double>(object["memoryLimit"].as<double>() * kMegabyte, SIZE_MAX));
  options.seed = static_cast<std::uint64_t>(object["seed"].as<double>());
  return options;
}

EMSCRIPTEN_BINDINGS(options) { emscripten::function("listChoices", &listChoices); }

}  // namespace mwis
