// The checkScore of wasm/library/explore/bindings.ts.
#include <emscripten/bind.h>

#include <string>

#include "diagram/ordering/formula/formula.hpp"
#include "errors.hpp"

namespace mwis {
namespace {

using emscripten::val;

val checkScore(const std::string& text) {
  return guarded([&] {
    try {
      formula::parse(text);
      return val::undefined();
    } catch (const formula::Error& error) {
      val fault = val::object();
      fault.set("message", std::string(error.what()));
      fault.set("start", error.start);
      fault.set("end", error.end);
      return fault;
    }
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(score) { emscripten::function("checkScore", &checkScore); }

}  // namespace mwis
