#include "options.hpp"

#include <emscripten/bind.h>

#include <algorithm>
#include <cstdint>
#include <string>

#include "arrays.hpp"
#include "formats/builder/decimal.hpp"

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

/// A decimal string in the graph's scale, rounded up or down, and clamped to what a Weight holds.
Weight weightFrom(const val& text, int scale, bool roundsUp) {
  Decimal number = parseDecimal(text.as<std::string>());
  for (; number.exponent + scale < 0; ++number.exponent) {
    const Weight rest = number.digits % 10;
    number.digits = number.digits / 10 + (roundsUp ? rest > 0 : -(rest < 0));
  }
  return scaled(number, scale).value_or(number.digits < 0 ? -kLargestWeight : kLargestWeight);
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
  options.solutions = object["solutions"].as<std::uint32_t>();
  if (const val within = object["within"]; !within.isUndefined()) {
    options.within = weightFrom(within, scale, false);
  }
  if (const val gap = object["gap"]; !gap.isUndefined()) options.gap = gap.as<double>();
  if (const val target = object["target"]; !target.isUndefined()) {
    options.target = weightFrom(target, scale, options.problem != Problem::VertexCover);
  }
  return options;
}

EMSCRIPTEN_BINDINGS(options) { emscripten::function("listChoices", &listChoices); }

}  // namespace mwis
