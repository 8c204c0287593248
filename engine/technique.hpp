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
  FrontierDiagram,
  BranchAndReduce,
  CliqueProgram,
  // The parts of Pruning::Cover.
  NodeCover,
  FrontierCutset,
  AdaptiveWidth,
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
});

constexpr std::string_view nameOf(Technique technique) {
  return kTechniqueNames[static_cast<std::size_t>(technique)];
}

}  // namespace mwis
