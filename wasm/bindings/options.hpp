#pragma once

#include <emscripten/val.h>

#include "../../engine/options.hpp"

namespace mwis {

/// Reads the EngineOptions of wasm/library/solve/engine-options.ts, for a graph whose weights are
/// the user's times 10^scale.
Options optionsFrom(const emscripten::val& object, int scale = 0);

}  // namespace mwis
