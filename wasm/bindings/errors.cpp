#include "errors.hpp"

#include <exception>
#include <new>
#include <string>

#include "solve.hpp"

namespace mwis {

using emscripten::val;

namespace {

val errorWith(const std::string& message) { return val::global("Error").new_(message); }

}  // namespace

val currentError() {
  try {
    throw;
  } catch (const Contradiction& contradiction) {
    val error = errorWith(contradiction.what());
    error.set("first", contradiction.first);
    error.set("second", contradiction.second);
    return error;
  } catch (const std::bad_alloc&) {
    return errorWith("There is not enough memory for this graph");
  } catch (const std::exception& exception) {
    return errorWith(exception.what());
  }
}

}  // namespace mwis
