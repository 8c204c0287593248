#include <emscripten/bind.h>

#include <cstdint>
#include <cstring>
#include <memory>
#include <string>
#include <utility>

#include "errors.hpp"
#include "formats/plain_pairs.hpp"
#include "formats/read.hpp"
#include "graph_arrays.hpp"

namespace mwis {

using emscripten::val;

namespace {

template <typename Action>
val attempt(Action action) {
  return guarded([&] {
    action();
    return val::undefined();
  });
}

/// The builder as wasm/library/read/bindings.ts declares it. Bulk data arrives in one buffer, which
/// JavaScript fills in place.
class BoundBuilder {
 public:
  val configure(const val& options) {
    return attempt([&] {
      BuildOptions chosen{weightRuleOf(options["weights"]),
                          options["weightColumn"].as<std::string>()};
      if (options["round"].isNumber()) chosen.round = options["round"].as<int>();
      if (options["vertices"].isNumber()) chosen.vertices = options["vertices"].as<double>();
      builder_ = Builder(std::move(chosen));
    });
  }

  val buffer(std::size_t size) {
    return guarded([&] {
      release();
      bytes_.reset(new char[size]);  // Not make_unique, which would clear it first.
      content_ = {bytes_.get(), size};
      return viewOf(reinterpret_cast<const std::uint8_t*>(bytes_.get()), size);
    });
  }

  val detect() {
    return guarded([&] { return val(std::string(detectFormat(content_))); });
  }
  val read(const std::string& format) {
    return attempt([&] { readInto(builder_, content_, format); });
  }

  Vertex size() { return builder_.vertices().size(); }
  val declare(double count, Vertex firstId) {
    return attempt(
        [&] { builder_.vertices().declare(static_cast<std::uint64_t>(count), firstId); });
  }
  val named(const std::string& label) {
    return guarded([&] { return val(builder_.vertices().named(label)); });
  }
  val has(const std::string& label) {
    return guarded([&] { return val(builder_.vertices().has(label)); });
  }
  val labels() {
    return guarded([&] { return arrayOf(builder_.vertices().labels()); });
  }
  bool isCounted() { return builder_.vertices().isCounted(); }
  val spellNumbersPlainly() {
    return attempt([&] { builder_.spellNumbersPlainly(); });
  }
  val listAll() {
    return attempt([&] { forEachText([&](auto label) { builder_.vertices().listed(label); }); });
  }

  val addEdges(bool halves) {
    return attempt([&] {
      for (std::size_t at = 0; at + sizeof(Edge) <= content_.size(); at += sizeof(Edge)) {
        Edge edge{};
        std::memcpy(&edge, content_.data() + at, sizeof edge);
        const Vertex highest = std::max(edge.from, edge.to);
        if (highest >= builder_.vertices().size()) {
          refuse("an edge names vertex {}, but the graph has {}, indexed from 0",
                 std::to_string(highest),
                 counted(builder_.vertices().size(), "vertex", "vertices"));
        }
        EdgeTable& edges = builder_.edges();
        halves ? edges.addHalf(edge.from, edge.to) : edges.add(edge.from, edge.to);
      }
    });
  }
  val addPlainPairs(const val& given) {
    return guarded([&] {
      const PairColumns columns{given["delimiter"].as<std::string>().front(),
                                given["from"].as<std::size_t>(), given["to"].as<std::size_t>(),
                                given["width"].as<std::size_t>(),
                                emscripten::vecFromJSArray<std::string>(given["reserved"])};
      const auto [lines, bytes] = mwis::addPlainPairs(content_, columns, builder_);
      val taken = val::object();
      taken.set("lines", lines);
      taken.set("bytes", bytes);
      return taken;
    });
  }
  void ignoreEdgeWeights(std::uint32_t count) { builder_.edges().ignoreWeights(count); }

  val weigh(Vertex vertex, const std::string& weight) {
    return attempt([&] { builder_.weigh(vertex, weight); });
  }
  val weighAll() {
    return attempt([&] {
      Vertex vertex = 0;
      forEachText([&](auto weight) { builder_.weigh(vertex++, weight); });
    });
  }
  val chooseWeights(const val& offered, const std::string& origin, int fallback) {
    return guarded([&] {
      std::vector<Column> columns(offered["length"].as<std::size_t>());
      for (std::size_t index = 0; index < columns.size(); ++index) {
        columns[index] = {offered[index]["name"].as<std::string>(),
                          offered[index]["numeric"].as<bool>()};
      }
      const auto chosen = builder_.chooseWeights(
          columns, origin, fallback < 0 ? std::nullopt : std::optional<std::size_t>(fallback));
      return val(chosen ? static_cast<int>(*chosen) : -1);
    });
  }
  val beginWeightsFile(const std::string& name) {
    return attempt([&] { builder_.beginWeightsFile(name); });
  }
  val expectWeights(Vertex count) {
    return attempt([&] { builder_.expectWeights(count); });
  }
  val warn(const std::string& text) {
    return attempt([&] { builder_.warnings().add(text); });
  }

  val finish() {
    release();
    return guarded([&] { return val(std::make_shared<Instance>(std::move(builder_).finish())); });
  }

 private:
  void release() {
    bytes_.reset();
    content_ = {};
  }

  /// The buffer as texts that each end in a null character.
  template <typename Visit>
  void forEachText(Visit visit) const {
    for (std::size_t start = 0, end = 0; (end = content_.find('\0', start)) != content_.npos;) {
      visit(content_.substr(start, end - start));
      start = end + 1;
    }
  }

  Builder builder_;
  std::unique_ptr<char[]> bytes_;
  std::string_view content_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(graphBuilder) {
  emscripten::class_<BoundBuilder>("Builder")
      .constructor<>()
      .function("configure", &BoundBuilder::configure)
      .function("buffer", &BoundBuilder::buffer)
      .function("detect", &BoundBuilder::detect)
      .function("read", &BoundBuilder::read)
      .function("size", &BoundBuilder::size)
      .function("declare", &BoundBuilder::declare)
      .function("named", &BoundBuilder::named)
      .function("has", &BoundBuilder::has)
      .function("labels", &BoundBuilder::labels)
      .function("isCounted", &BoundBuilder::isCounted)
      .function("spellNumbersPlainly", &BoundBuilder::spellNumbersPlainly)
      .function("listAll", &BoundBuilder::listAll)
      .function("addEdges", &BoundBuilder::addEdges)
      .function("addPlainPairs", &BoundBuilder::addPlainPairs)
      .function("ignoreEdgeWeights", &BoundBuilder::ignoreEdgeWeights)
      .function("weigh", &BoundBuilder::weigh)
      .function("weighAll", &BoundBuilder::weighAll)
      .function("chooseWeights", &BoundBuilder::chooseWeights)
      .function("beginWeightsFile", &BoundBuilder::beginWeightsFile)
      .function("expectWeights", &BoundBuilder::expectWeights)
      .function("warn", &BoundBuilder::warn)
      .function("finish", &BoundBuilder::finish);
}

}  // namespace mwis
