#include "formats/generate.hpp"

#include <emscripten/bind.h>

#include <memory>
#include <string>

#include "errors.hpp"
#include "graph_arrays.hpp"

namespace mwis {

using emscripten::val;

namespace {

std::variant<WeightRule, WeightSpread> drawnWeightsOf(const val& name) {
  if (name.as<std::string>() == "narrow") return WeightSpread::Narrow;
  if (name.as<std::string>() == "wide") return WeightSpread::Wide;
  return weightRuleOf(name);
}

val generatedGraph(const val& options) {
  return guarded([&] {
    return val(std::make_shared<Instance>(generate({
        .vertices = static_cast<std::uint64_t>(options["vertices"].as<double>()),
        .density = options["density"].as<double>(),
        .seed = static_cast<std::uint64_t>(options["seed"].as<double>()),
        .model = choiceNamed<RandomModel>(options["model"].as<std::string>()),
        .weights = drawnWeightsOf(options["weights"]),
    })));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(generator) { emscripten::function("generateGraph", &generatedGraph); }

}  // namespace mwis
