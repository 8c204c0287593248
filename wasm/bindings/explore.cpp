// The ExploreBindings of wasm/library/explore/bindings.ts.
#include <emscripten/bind.h>

#include <vector>

#include "diagram/trace.hpp"
#include "errors.hpp"
#include "formats/builder/instance.hpp"
#include "options.hpp"
#include "problem/forcing.hpp"

namespace mwis {
namespace {

using emscripten::val;

/// Out of line, because val::set() is large and would be copied for every field.
[[gnu::noinline]] void put(val& object, const char* key, const val& value) {
  object.set(key, value);
}

/// Turns a trace into JavaScript objects, with the user's vertex numbers and weights.
class TraceWriter {
 public:
  TraceWriter(const Instance& instance, const Vertices& originals, const Trace& trace)
      : instance_(instance), originals_(originals), trace_(trace) {}

  val diagram(const Graph& traced) const {
    std::vector<Vertex> degrees(instance_.graph.size(), 0);
    for (Vertex vertex = 0; vertex < traced.size(); ++vertex) {
      degrees[originals_[vertex]] = traced.degree(vertex);
    }
    val vertices = val::array();
    for (Vertex vertex = 0; vertex < degrees.size(); ++vertex) {
      val object = val::object();
      put(object, "degree", val(degrees[vertex]));
      put(object, "weight", write(instance_.graph.weight(vertex)));
      vertices.set(vertex, object);
    }
    val object = val::object();
    put(object, "layers", write(trace_.layers));
    put(object, "value", write(trace_.value));
    put(object, "exact", val(trace_.exact));
    put(object, "clusters", write(trace_.clusters));
    put(object, "vertices", vertices);
    return object;
  }

 private:
  template <class Item>
  val write(const std::vector<Item>& items) const {
    val array = val::array();
    for (const Item& item : items) array.call<void>("push", write(item));
    return array;
  }

  val write(Vertex vertex) const { return val(originals_[vertex]); }
  val write(Weight weight) const { return val(instance_.decimal(weight)); }

  val write(const Scored& candidate) const {
    val object = val::object();
    put(object, "vertex", write(candidate.vertex));
    put(object, "score", val(static_cast<double>(candidate.score)));
    return object;
  }

  val write(const TracedArc& arc) const {
    val object = val::object();
    put(object, "from", val(arc.from));
    put(object, "take", val(arc.take));
    put(object, "onLongestPath", val(arc.onLongestPath));
    return object;
  }

  val write(const TracedNode& node) const {
    val object = val::object();
    put(object, "state", write(node.state));
    put(object, "value", write(node.value));
    put(object, "mergedFrom", val(node.mergedFrom));
    put(object, "exact", val(node.exact));
    put(object, "inCutset", val(node.inCutset));
    put(object, "onLongestPath", val(node.onLongestPath));
    put(object, "arcs", write(node.arcs));
    return object;
  }

  val write(const TracedLayer& layer) const {
    val object = val::object();
    put(object, "width", val(layer.width));
    put(object, "widthBeforeLimit", val(layer.widthBeforeLimit));
    put(object, "nodes", write(layer.nodes));
    if (layer.vertex == kNoVertex) return object;
    val pick = val::object();
    put(pick, "vertex", write(layer.vertex));
    put(pick, "reason", val(trace_.reason));
    put(pick, "candidates", write(layer.candidates));
    put(object, "pick", pick);
    return object;
  }

  const Instance& instance_;
  const Vertices& originals_;
  const Trace& trace_;
};

val explore(const Instance& instance, const val& settings, int kind, bool widthsOnly) {
  return guarded([&] {
    const Options options = optionsFrom(settings);
    const Vertices originals = applyForcing(instance.graph, options).free;
    const Graph traced = instance.graph.induced(originals);
    const Trace trace = traceDiagram(traced, options, static_cast<DiagramKind>(kind),
                                     widthsOnly ? TraceDetail::Widths : TraceDetail::Nodes);
    return TraceWriter(instance, originals, trace).diagram(traced);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(explore) { emscripten::function("explore", &explore); }

}  // namespace mwis
