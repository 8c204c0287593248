#include "formats/write.hpp"

#include <emscripten/bind.h>

#include <string>

#include "errors.hpp"
#include "graph_arrays.hpp"

namespace mwis {

using emscripten::val;

namespace {

Problem problemNamed(const std::string& name) {
  if (name == "clique") return Problem::Clique;
  return name == "vertex-cover" ? Problem::VertexCover : Problem::IndependentSet;
}

val dimacsText(const Instance& instance) {
  return guarded([&] { return textOf(writeDimacs(instance)); });
}

val solutionText(const Instance& instance, const val& vertices, const std::string& problem,
                 const std::string& format) {
  return guarded([&] {
    return textOf(writeSolution(instance, fromTypedArray<Vertex>(vertices), problemNamed(problem),
                                solutionFormatNamed(format)));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(write) {
  emscripten::function("writeDimacs", &dimacsText);
  emscripten::function("writeSolution", &solutionText);
}

}  // namespace mwis
