#pragma once

#include <emscripten/val.h>

namespace mwis {

/// The exception being handled, as a JavaScript Error.
emscripten::val currentError();

/// Returns what the action throws as an Error. An exception that left the module would lose its
/// message, and leave the stack pointer where it was thrown.
template <typename Action>
emscripten::val guarded(Action action) {
  try {
    return action();
  } catch (...) {
    return currentError();
  }
}

}  // namespace mwis
