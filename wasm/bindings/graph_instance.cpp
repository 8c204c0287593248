#include <emscripten/bind.h>

#include <memory>
#include <string>

#include "errors.hpp"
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

}  // namespace

EMSCRIPTEN_BINDINGS(graphInstance) {
  emscripten::class_<Instance>("Instance")
      .smart_ptr<std::shared_ptr<Instance>>("InstanceHandle")
      .function("vertices", &vertexCount)
      .function("edges", &edgeCount)
      .function("loops", &loopsOf)
      .function("export", &exported);
}

}  // namespace mwis
