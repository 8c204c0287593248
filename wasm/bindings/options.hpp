#pragma once

#include <emscripten/val.h>

#include "../../engine/options.hpp"

namespace mwis {

/// Reads the EngineOptions of wasm/library/solve/engine-options.ts.
Options optionsFrom(const emscripten::val& object);

}  // namespace mwis
