#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace mwis {

/// The parts of the solver that a result accounts for, and that an ablation can switch off.
enum class Technique {
  Reductions,
  CriticalSet,
  LocalSearch,
  DepthFirst,
  UnitPropagation,
  GivenOrder,
  Elimination,
  BranchAndReduce,
  CliqueProgram,
  // The parts of Pruning::Cover.
  NodeCover,
  FrontierCutset,
  AdaptiveWidth,
  // Later parts of auto. New ones go last, so that no released value changes.
  Struction,
  CyclicStruction,
  OddCycles,
  OneOfEach,
  /// As users type it.
  FrontierDiagram = Elimination,
};

/// In the order of the enumeration.
inline constexpr auto kTechniqueNames = std::to_array<std::string_view>({
    "reductions",
    "critical-set",
    "local-search",
    "depth-first",
    "unit-propagation",
    "given-order",
    "frontier-diagram",
    "branch-and-reduce",
    "clique-program",
    "node-cover",
    "frontier-cutset",
    "adaptive-width",
    "struction",
    "cyclic-struction",
    "odd-cycles",
    "one-of-each",
});

constexpr std::string_view nameOf(Technique technique) {
  return kTechniqueNames[static_cast<std::size_t>(technique)];
}

}  // namespace mwis
