#pragma once

#include <emscripten/val.h>

#include <vector>

namespace mwis {

/// A copy, because a view of the module's memory dies when the memory grows.
template <typename Numbers>
emscripten::val toTypedArray(const Numbers& numbers) {
  const emscripten::val view(emscripten::typed_memory_view(numbers.size(), numbers.data()));
  return view.call<emscripten::val>("slice");
}

template <typename Number>
std::vector<Number> fromTypedArray(const emscripten::val& array) {
  std::vector<Number> numbers(array["length"].as<std::size_t>());
  const emscripten::val view(emscripten::typed_memory_view(numbers.size(), numbers.data()));
  view.call<void>("set", array);
  return numbers;
}

}  // namespace mwis
