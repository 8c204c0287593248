#include <emscripten/bind.h>

#include <memory>
#include <string>

#include "errors.hpp"
#include "formats/generate.hpp"
#include "formats/write.hpp"
#include "graph_arrays.hpp"

namespace mwis {

using emscripten::val;

namespace {

Vertex vertexCount(const Instance& instance) { return instance.graph.size(); }

std::size_t edgeCount(const Instance& instance) { return instance.graph.edgeCount(); }

val loopsOf(const Instance& instance) {
  return val::global("Array").call<val>("from", toTypedArray(instance.loops));
}

val exported(const Instance& instance) {
  return guarded([&] { return exportInstance(instance); });
}

val dimacsOf(const Instance& instance) {
  return guarded([&] { return textOf(writeDimacs(instance)); });
}

/// The enumerations arrive as their positions.
val solutionOf(const Instance& instance, const val& vertices, int problem, int format) {
  return guarded([&] {
    const Vertices solution = fromTypedArray<Vertex>(vertices);
    return textOf(writeSolution(instance, solution, static_cast<Problem>(problem),
                                static_cast<SolutionFormat>(format)));
  });
}

val generated(const val& options) {
  return guarded([&] {
    return val(std::make_shared<Instance>(generate({
        .vertices = static_cast<std::uint64_t>(options["vertices"].as<double>()),
        .density = options["density"].as<double>(),
        .seed = static_cast<std::uint64_t>(options["seed"].as<double>()),
        .model =
            options["model"].as<std::string>() == "paper" ? RandomModel::Paper : RandomModel::Gnp,
        .weights = weightRuleOf(options["weights"]),
    })));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(graphInstance) {
  emscripten::class_<Instance>("Instance")
      .smart_ptr<std::shared_ptr<Instance>>("InstanceHandle")
      .function("vertices", &vertexCount)
      .function("edges", &edgeCount)
      .function("loops", &loopsOf)
      .function("export", &exported)
      .function("writeDimacs", &dimacsOf)
      .function("writeSolution", &solutionOf);
  emscripten::function("generate", &generated);
}

}  // namespace mwis
