#include "auto/clique_program/clique_program.hpp"

#include "auto/clique_program/clique_cuts.hpp"
#include "auto/clique_program/priced_bound.hpp"
#include "graph/random.hpp"
#include "search/reservation.hpp"

namespace mwis {
namespace {

constexpr std::size_t kMostCliques = 1000;

/// Raises each weight by a little, at random. That breaks the ties on which the simplex method
/// stalls, and leaves the prices a margin over rounding errors.
std::vector<double> perturbedWeights(const Graph& graph, std::uint64_t seed) {
  Random random(seed);
  // Sparse graphs have large solutions, whose rises must still add up to less than 1.
  const double most = std::max(graph.density(), 1.0 / graph.size()) / 10;
  std::vector<double> weights;
  for (const Weight weight : graph.weights()) {
    weights.push_back(static_cast<double>(weight) + most * (0.5 + random.below(1 << 20) * 0x1p-21));
  }
  return weights;
}

class CliqueProgram final : public Search {
 public:
  CliqueProgram(const Graph& graph, Context& context)
      : graph_(graph),
        context_(context),
        memory_(context, bytesFor(0)),
        matrix_(graph),
        program_(perturbedWeights(graph, context.options.seed)),
        free_(graph.size(), true),
        nodeBound_(graph.totalWeight()) {}

  void advance(Budget& budget) override {
    const Work before = budget.spent();
    while (!finished() && !budget.exhausted()) {
      if (pivots_ == 0) program_.refresh(budget);
      if (++pivots_ < kMostPivots && program_.iterate(budget)) continue;
      pivots_ = 0;
      examine(budget);
    }
    work_ += budget.spent() - before;
  }

  Weight bound() const override {
    Weight highest = nodeBound_;
    for (const Choice& choice : path_) highest = std::max(highest, choice.bound);
    return highest;
  }

  double promise() const override {
    if (work_ < kTrialPerVertex * graph_.size()) return 1;
    const bool tight = (bound() - floor()) * 100 < floor();
    return tight ? 0.15 : 0.03;
  }

 private:
  /// About what the root takes where its bound turns out tight.
  static constexpr Work kTrialPerVertex = 10'000;
  /// In one solve, in case the method cycles.
  static constexpr int kMostPivots = 3000;
  /// Rounds of cuts in a row that may close under a fiftieth of the gap.
  static constexpr int kRootPatience = 10;

  /// A vertex that was taken, and is still to be left out.
  struct Choice {
    Vertex vertex;
    std::size_t fixedBefore;
    Weight bound;
  };

  std::size_t bytesFor(std::size_t cliques) const {
    return 12 * cliques * cliques + (graph_.size() / 8 + cliques + 128) * graph_.size();
  }

  void examine(Budget& budget) {
    program_.refresh(budget);
    const Vertices order = byAmount(program_, graph_.size());
    budget.spend(100 * Work{graph_.size()});
    roundToSolution(order);

    const PricedBound priced(graph_, program_, free_, budget);
    const Weight above = graph_.weightOf(taken());
    const Weight before = nodeBound_;
    nodeBound_ = std::min(nodeBound_, above + priced.overall());
    if (nodeBound_ <= floor()) return backtrack();
    for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
      if (above + priced.with(vertex) <= floor()) fix(vertex);
    }

    // Cutting goes on for as long as it closes a fair part of the gap.
    idleRounds_ = (before - nodeBound_) * 50 >= before - floor() ? 0 : idleRounds_ + 1;
    if (idleRounds_ < (path_.empty() ? kRootPatience : 1)) {
      if (program_.cliques().size() > crowded_) {
        program_.dropSlackCliques(budget);
        crowded_ = std::min(kMostCliques - 1, 50 + program_.cliques().size() * 3 / 2);
      }
      const std::size_t room = kMostCliques - program_.cliques().size();
      const std::size_t added = addViolatedCliques(program_, matrix_, order, room, budget);
      memory_.resize(bytesFor(program_.cliques().size()));
      if (added > 0) return;
    }
    branch();
  }

  void roundToSolution(const Vertices& order) {
    Vertices solution = taken();
    std::vector<bool> available = free_;
    for (const Vertex vertex : order) {
      if (!available[vertex]) continue;
      solution.push_back(vertex);
      for (const Vertex neighbour : graph_.neighbours(vertex)) available[neighbour] = false;
    }
    const Weight weight = graph_.weightOf(solution);
    offer(weight, std::move(solution));
  }

  void branch() {
    Vertex best = kNoVertex;
    double highest = -1;
    for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
      if (!free_[vertex]) continue;
      const double amount = program_.amount(vertex);
      const double score = amount * (1 - amount) * static_cast<double>(graph_.weight(vertex)) *
                           graph_.degree(vertex);
      if (best != kNoVertex && score <= highest) continue;
      best = vertex;
      highest = score;
    }
    if (best == kNoVertex) return backtrack();
    ++context_.statistics.nodes;
    idleRounds_ = 0;
    path_.push_back({best, fixed_.size(), nodeBound_});
    fix(best);
    for (const Vertex neighbour : graph_.neighbours(best)) fix(neighbour);
  }

  void backtrack() {
    if (path_.empty()) return finish();
    const Choice choice = path_.back();
    path_.pop_back();
    for (; fixed_.size() > choice.fixedBefore; fixed_.pop_back()) {
      free_[fixed_.back()] = true;
      program_.allow(fixed_.back(), true);
    }
    fix(choice.vertex);
    nodeBound_ = choice.bound;
    idleRounds_ = 0;
  }

  void fix(Vertex vertex) {
    if (!free_[vertex]) return;
    free_[vertex] = false;
    program_.allow(vertex, false);
    fixed_.push_back(vertex);
  }

  Vertices taken() const {
    Vertices vertices;
    for (const Choice& choice : path_) vertices.push_back(choice.vertex);
    return vertices;
  }

  const Graph& graph_;
  Context& context_;
  Reservation memory_;
  Matrix matrix_;
  PackingSimplex program_;
  std::vector<bool> free_;
  Vertices fixed_;
  std::vector<Choice> path_;
  Weight nodeBound_;
  int pivots_ = 0;
  int idleRounds_ = 0;
  std::size_t crowded_ = 50;
  Work work_ = 0;
};

}  // namespace

std::unique_ptr<Search> makeCliqueProgram(const Graph& graph, Context& context) {
  return std::make_unique<CliqueProgram>(graph, context);
}

}  // namespace mwis
