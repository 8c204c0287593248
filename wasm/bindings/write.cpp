#include "formats/write.hpp"

#include <emscripten/bind.h>

#include <string>

#include "errors.hpp"
#include "graph_arrays.hpp"

namespace mwis {

using emscripten::val;

namespace {

val dimacsText(const Instance& instance) {
  return guarded([&] { return textOf(writeDimacs(instance)); });
}

val solutionText(const Instance& instance, const val& vertices, const std::string& problem,
                 const std::string& format) {
  return guarded([&] {
    return textOf(writeSolution(instance, fromTypedArray<Vertex>(vertices),
                                choiceNamed<Problem>(problem), solutionFormatNamed(format)));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(write) {
  emscripten::function("writeDimacs", &dimacsText);
  emscripten::function("writeSolution", &solutionText);
}

}  // namespace mwis
