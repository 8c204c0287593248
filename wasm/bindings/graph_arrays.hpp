#pragma once

#include <emscripten/val.h>

#include <string>
#include <string_view>
#include <vector>

#include "graph/builder.hpp"

namespace mwis {

/// A typed array over the engine's memory, valid until the next call into the engine.
template <typename Element>
emscripten::val viewOf(const Element* data, std::size_t size) {
  return emscripten::val(emscripten::typed_memory_view(size, data));
}

/// A typed array of JavaScript's own.
template <typename Element>
emscripten::val copyOf(const std::vector<Element>& elements) {
  return viewOf(elements.data(), elements.size()).template call<emscripten::val>("slice");
}

/// Decodes in one call, where Embind's own conversion goes byte by byte.
emscripten::val textOf(std::string_view text);

WeightRule weightRuleOf(const emscripten::val& name);

/// The instance as the plain data of `Built` in wasm/read/bindings.ts.
emscripten::val exportInstance(const Instance& instance);

}  // namespace mwis
