#include "graph_arrays.hpp"

#include <algorithm>
#include <cstdint>

namespace mwis {

using emscripten::val;

namespace {

/// In pieces, so that the engine never holds a second copy.
val edgesOf(const Graph& graph) {
  constexpr std::size_t kPiece = 1 << 16;
  val all = val::global("Uint32Array").new_(2 * graph.edgeCount());
  Vertices ends;
  std::size_t written = 0;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    for (const Vertex neighbour : graph.neighbours(vertex)) {
      if (neighbour < vertex) continue;
      ends.push_back(vertex);
      ends.push_back(neighbour);
    }
    if (ends.size() < kPiece && vertex + 1 < graph.size()) continue;
    all.call<void>("set", viewOf(ends.data(), ends.size()), written);
    written += ends.size();
    ends.clear();
  }
  return all;
}

/// Numbers where all are safe integers, and otherwise exact text.
val weightsOf(const Instance& instance) {
  constexpr Weight kSafe = Weight{1} << 53;
  const auto& weights = instance.graph.weights();
  const auto [least, most] = std::minmax_element(weights.begin(), weights.end());
  if (weights.empty() || (instance.scale == 0 && *least == 1 && *most == 1))
    return val::undefined();
  if (instance.scale == 0 && *least > -kSafe && *most < kSafe) {
    std::vector<double> numbers;
    numbers.reserve(weights.size());
    for (const Weight weight : weights) numbers.push_back(static_cast<std::int64_t>(weight));
    return toTypedArray(numbers);
  }
  std::vector<std::string> texts;
  texts.reserve(weights.size());
  for (const Weight weight : weights) texts.push_back(instance.decimal(weight));
  return arrayOf(texts);
}

}  // namespace

val textOf(std::string_view text) {
  const val decoder = val::global("TextDecoder").new_();
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  return decoder.call<val>("decode", viewOf(bytes, text.size()));
}

val arrayOf(const std::vector<std::string>& texts) {
  if (texts.empty()) return val::array();
  std::string joined;
  for (const std::string& text : texts) joined.append(text).push_back('\0');
  joined.pop_back();
  return textOf(joined).call<val>("split", std::string(1, '\0'));
}

WeightRule weightRuleOf(const val& name) {
  const auto text = name.as<std::string>();
  if (text == "file") return WeightRule::File;
  if (text == "unit") return WeightRule::Unit;
  if (text == "mod100") return WeightRule::Mod100;
  if (text == "mod200") return WeightRule::Mod200;
  refuse("the weight rule must be file, unit, mod100 or mod200, not {}", excerpt(text));
}

val exportInstance(const Instance& instance) {
  const auto& [ids, names] = instance.labels;
  val built = val::object();
  built.set("vertices", instance.graph.size());
  built.set("edges", edgesOf(instance.graph));
  built.set("weights", weightsOf(instance));
  built.set("labels", names.empty() ? toTypedArray(ids) : arrayOf(names));
  built.set("coordinates", arrayOf(instance.coordinates));
  built.set("loops", toTypedArray(instance.loops));
  built.set("weightsFrom", instance.weightsFrom);
  built.set("weightColumns", arrayOf(instance.weightColumns));
  built.set("warnings", arrayOf(instance.warnings.all()));
  if (instance.fullRange) built.set("fullRange", *instance.fullRange);
  return built;
}

}  // namespace mwis
