// The SolverBindings of wasm/library/solve/bindings.ts.
#include <emscripten/bind.h>

#include <array>
#include <cstring>
#include <memory>
#include <string>
#include <utility>

#include "arrays.hpp"
#include "diagram/ordering/registry.hpp"
#include "errors.hpp"
#include "formats/builder/instance.hpp"
#include "options.hpp"
#include "solve.hpp"

namespace mwis {
namespace {

using emscripten::val;

const char* nameOf(Status status) {
  if (status == Status::OutOfMemory) return "out-of-memory";
  return status == Status::Optimal ? "optimal" : "stopped";
}

val techniquesOf(const Statistics& statistics) {
  val techniques = val::object();
  for (std::size_t index = 0; index < kTechniqueNames.size(); ++index) {
    if (const auto seconds = statistics.techniqueSeconds[index]) {
      techniques.set(std::string(kTechniqueNames[index]), *seconds);
    }
  }
  return techniques;
}

class BoundSolver {
 public:
  BoundSolver(const Instance& instance, const Options& options, Work work)
      : solver_(instance.graph, options), scale_(instance.scale), running_(solver_.advance(work)) {}
  BoundSolver(const Share& share, const Options& options) : solver_(share, options) {}

  val advance(double work) {
    return guarded([&] {
      running_ = solver_.advance(static_cast<Work>(work));
      return val::undefined();
    });
  }

  bool running() const { return running_; }
  bool waiting() const { return solver_.waiting(); }

  bool improved() {
    const Weight value = solver_.progress().value;
    return std::exchange(lastValue_, value) != value;
  }

  template <Result (Solver::*kRead)() const>
  val result() const {
    return guarded([&] {
      const Result result = (solver_.*kRead)();
      val object = val::object();
      object.set("status", nameOf(result.status));
      if (result.status == Status::GapReached) object.set("reached", "gap");
      if (result.status == Status::TargetReached) object.set("reached", "target");
      object.set("value", formatDecimal(result.value, scale_));
      object.set("bound", formatDecimal(result.bound, scale_));
      object.set("rootBound", formatDecimal(result.rootBound, scale_));
      object.set("solution", toTypedArray(result.solution));
      if (!result.solutions.empty()) object.set("solutions", listOf(result.solutions));
      object.set("seconds", result.seconds);
      object.set("subproblems", static_cast<double>(result.statistics.subproblems));
      object.set("nodes", static_cast<double>(result.statistics.nodes));
      object.set("orderingSeconds", result.statistics.orderingSeconds);
      object.set("clusteringSeconds", result.statistics.clusteringSeconds);
      object.set("techniques", techniquesOf(result.statistics));
      return object;
    });
  }

  val lend() {
    return guarded([&] {
      const auto share = solver_.lend();
      if (!share) return val::undefined();
      val object = val::object();
      object.set("id", share->id);
      object.set("bytes", toTypedArray(share->bytes));
      return object;
    });
  }

  val floorOf(std::uint32_t id) const {
    const auto floor = solver_.floorOf(id);
    if (!floor) return val::undefined();
    std::array<std::uint32_t, sizeof(Weight) / sizeof(std::uint32_t)> words{};
    std::memcpy(words.data(), &*floor, sizeof(Weight));
    return toTypedArray(words);
  }

  void raiseFloor(const val& words) {
    Weight floor = 0;
    std::memcpy(&floor, fromTypedArray<std::uint32_t>(words).data(), sizeof(Weight));
    solver_.raiseFloor(floor);
  }

  val report(std::uint32_t id, const val& solution, bool finished) {
    return guarded([&] {
      solver_.report(id, fromTypedArray<Vertex>(solution), finished);
      return val::undefined();
    });
  }

  val recall(std::uint32_t id) {
    return guarded([&] {
      solver_.recall(id);
      return val::undefined();
    });
  }

 private:
  val listOf(const std::vector<ListedSolution>& solutions) const {
    val list = val::array();
    for (const auto& [value, solution] : solutions) {
      val entry = val::object();
      entry.set("value", formatDecimal(value, scale_));
      entry.set("solution", toTypedArray(solution));
      list.call<void>("push", entry);
    }
    return list;
  }

  Solver solver_;
  int scale_ = 0;
  bool running_ = true;
  Weight lastValue_ = 0;
};

val startSolver(const Instance& instance, const val& options, double work) {
  return guarded([&] {
    return val(std::make_unique<BoundSolver>(instance, optionsFrom(options, instance.scale), work));
  });
}

val borrowShare(const val& bytes, const val& options) {
  return guarded([&] {
    const Share share{0, fromTypedArray<std::uint8_t>(bytes)};
    return val(std::make_unique<BoundSolver>(share, optionsFrom(options)));
  });
}

val listOrderings() {
  val list = val::array();
  for (const OrderingEntry& ordering : orderings()) {
    val entry = val::object();
    entry.set("name", std::string(ordering.name));
    entry.set("description", std::string(ordering.description));
    list.call<void>("push", entry);
  }
  return list;
}

}  // namespace

EMSCRIPTEN_BINDINGS(solver) {
  emscripten::class_<BoundSolver>("Solver")
      .function("advance", &BoundSolver::advance)
      .function("running", &BoundSolver::running)
      .function("waiting", &BoundSolver::waiting)
      .function("improved", &BoundSolver::improved)
      .function("result", &BoundSolver::result<&Solver::result>)
      .function("interim", &BoundSolver::result<&Solver::interim>)
      .function("lend", &BoundSolver::lend)
      .function("floorOf", &BoundSolver::floorOf)
      .function("raiseFloor", &BoundSolver::raiseFloor)
      .function("report", &BoundSolver::report)
      .function("recall", &BoundSolver::recall);
  emscripten::constant("stepWork", static_cast<double>(Solver::kStep));
  emscripten::function("startSolver", &startSolver);
  emscripten::function("borrowShare", &borrowShare);
  emscripten::function("listOrderings", &listOrderings);
}

}  // namespace mwis
