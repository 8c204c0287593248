#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "graph/graph.hpp"
#include "options.hpp"
#include "problem/contradiction.hpp"
#include "result.hpp"
#include "search/budget.hpp"

namespace mwis {

/// Solves to proved optimality, or until a limit in the options is reached.
Result solve(const Graph& graph, const Options& options = {});

/// Part of one solver's work, as bytes that a solver on another thread can take up.
struct Share {
  std::uint32_t id = 0;
  std::vector<std::uint8_t> bytes;
};

/// A solve that advances in short steps, for callers that show progress, stop early or use
/// several threads. It starts no thread, and leaves the time limit to its caller.
class Solver {
 public:
  /// A few milliseconds.
  static constexpr Work kStep = 5'000'000;

  /// The graph must outlive the solver. Throws Contradiction, or std::invalid_argument.
  Solver(const Graph& graph, const Options& options);
  /// Takes up another solver's share, given that solver's options.
  Solver(const Share& share, const Options& options);
  ~Solver();

  /// Returns true while there is more to do.
  bool advance(Work work = kStep);
  Progress progress() const;
  /// The best so far; callable at any time.
  Result result() const;
  /// The same for a report along the way. It lists no solutions before the optimum is proved.
  Result interim() const;

  // The lender's side of sharing.
  std::optional<Share> lend();
  /// True if the last step found only lent work left, so that the caller should wait for news.
  bool waiting() const;
  /// What the borrower has to beat, or nothing if the share is no longer needed.
  std::optional<Weight> floorOf(std::uint32_t id) const;
  /// Takes in a borrower's solution; `finished` if its status was Optimal.
  void report(std::uint32_t id, const Vertices& solution, bool finished);
  /// Takes a share back, to be solved here.
  void recall(std::uint32_t id);

  // The borrower's side.
  void raiseFloor(Weight floor);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace mwis
