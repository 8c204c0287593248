#pragma once

#include <emscripten/val.h>

#include <string_view>

#include "arrays.hpp"
#include "formats/builder/builder.hpp"

namespace mwis {

/// A typed array over the engine's memory, valid until the next call into the engine.
template <typename Element>
emscripten::val viewOf(const Element* data, std::size_t size) {
  return emscripten::val(emscripten::typed_memory_view(size, data));
}

/// Decodes in one call, where Embind's own conversion goes byte by byte.
emscripten::val textOf(std::string_view text);

emscripten::val arrayOf(const std::vector<std::string>& texts);

WeightRule weightRuleOf(const emscripten::val& name);

/// The instance as the plain data of `Built` in wasm/library/read/bindings.ts.
emscripten::val exportInstance(const Instance& instance);

}  // namespace mwis
