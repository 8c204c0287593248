// The ExploreBindings of wasm/library/explore/bindings.ts.
#include <emscripten/bind.h>

#include <array>
#include <string>
#include <vector>

#include "arrays.hpp"
#include "diagram/trace/diagram_trace.hpp"
#include "diagram/trace/search_trace.hpp"
#include "errors.hpp"
#include "formats/builder/instance.hpp"
#include "options.hpp"
#include "problem/forcing.hpp"

namespace mwis {
namespace {

using emscripten::val;

/// Indexed by Closure.
constexpr std::array kClosures{"exact-restricted", "exact-relaxed", "relaxed-bound",
                               "inherited-bound", "branching"};

/// Out of line, because val::set() is large and would be copied for every field.
[[gnu::noinline]] void put(val& object, const char* key, const val& value) {
  object.set(key, value);
}

/// Traces what forcing leaves of a graph, and turns the trace into JavaScript objects with the
/// user's vertex numbers and weights. Every value includes the weight that is forced in.
class Explored {
 public:
  Explored(const Instance& instance, const val& settings)
      : instance_(instance),
        options_(optionsFrom(settings, instance.scale)),
        forcing_(applyForcing(instance.graph, options_)),
        forcedWeight_(instance.graph.weightOf(forcing_.taken)),
        free_(instance.graph.induced(forcing_.free)) {}

  val search() const {
    const SearchTrace trace = traceSearch(free_, options_);
    val object = val::object();
    put(object, "subproblems", write(trace.subproblems));
    put(object, "steps", write(trace.steps));
    put(object, "finished", val(trace.finished));
    return object;
  }

  val diagram(DiagramKind kind, TraceDetail detail) const {
    const Trace trace = traceDiagram(free_, options_, kind, detail);
    std::vector<Vertex> degrees(instance_.graph.size(), 0);
    for (Vertex vertex = 0; vertex < free_.size(); ++vertex) {
      degrees[forcing_.free[vertex]] = free_.degree(vertex);
    }
    val vertices = val::array();
    for (Vertex vertex = 0; vertex < degrees.size(); ++vertex) {
      val object = val::object();
      put(object, "degree", val(degrees[vertex]));
      put(object, "weight", val(instance_.decimal(instance_.graph.weight(vertex))));
      vertices.set(vertex, object);
    }
    val object = val::object();
    put(object, "layers", write(trace.layers));
    put(object, "value", write(trace.value));
    put(object, "exact", val(trace.exact));
    put(object, "clusters", write(trace.clusters));
    put(object, "vertices", vertices);
    return object;
  }

 private:
  template <class Item>
  val write(const std::vector<Item>& items) const {
    val array = val::array();
    for (std::size_t index = 0; index < items.size(); ++index)
      array.set(index, write(items[index]));
    return array;
  }

  /// In one call, because a search lists up to a million vertices.
  val write(Vertices vertices) const {
    for (Vertex& vertex : vertices) vertex = forcing_.free[vertex];
    return val::global("Array").call<val>("from", toTypedArray(vertices));
  }

  val write(Vertex vertex) const { return val(forcing_.free[vertex]); }
  val write(Weight weight) const { return val(instance_.decimal(forcedWeight_ + weight)); }

  val write(const Rival& candidate) const {
    val object = val::object();
    put(object, "vertex", write(candidate.vertex));
    put(object, "score", val(candidate.score));
    if (candidate.terms.empty()) return object;
    val terms = val::object();
    for (const auto& [name, value] : candidate.terms) terms.set(std::string(name), value);
    put(object, "terms", terms);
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
    if (!layer.dropped.empty()) put(object, "dropped", write(layer.dropped));
    if (layer.vertex == kNoVertex) return object;
    val pick = val::object();
    put(pick, "vertex", write(layer.vertex));
    put(pick, "reason", val(layer.reason));
    put(pick, "candidates", write(layer.candidates));
    put(object, "pick", pick);
    return object;
  }

  val write(const TracedSubproblem& subproblem) const {
    val object = val::object();
    put(object, "taken", write(subproblem.taken));
    put(object, "state", write(subproblem.state.vertices()));
    put(object, "value", write(subproblem.value));
    put(object, "bound", write(subproblem.bound));
    put(object, "rank", val(subproblem.rank));
    put(object, "opened", val(subproblem.opened));
    if (!subproblem.closure) return object;
    put(object, "closed", val(subproblem.closed));
    put(object, "closedBy", val(kClosures[static_cast<std::size_t>(*subproblem.closure)]));
    return object;
  }

  val write(const TracedStep& step) const {
    val object = val::object();
    put(object, "subproblem", val(step.subproblem));
    put(object, "lower", write(step.lower));
    if (step.upper) put(object, "upper", write(*step.upper));
    put(object, "best", write(step.best));
    put(object, "solution", write(step.solution));
    put(object, "bound", write(step.bound));
    return object;
  }

  const Instance& instance_;
  Options options_;
  Forcing forcing_;
  Weight forcedWeight_;
  Graph free_;
};

val explore(const Instance& instance, const val& settings, const std::string& kind,
            bool widthsOnly) {
  return guarded([&] {
    const Explored explored(instance, settings);
    return explored.diagram(choiceNamed<DiagramKind>(kind),
                            widthsOnly ? TraceDetail::Widths : TraceDetail::Nodes);
  });
}

val exploreSearch(const Instance& instance, const val& settings) {
  return guarded([&] { return Explored(instance, settings).search(); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(explore) {
  emscripten::function("explore", &explore);
  emscripten::function("exploreSearch", &exploreSearch);
}

}  // namespace mwis
