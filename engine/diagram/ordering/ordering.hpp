#pragma once

#include <cmath>
#include <limits>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "diagram/layer/layer.hpp"
#include "diagram/layer/subgraph.hpp"
#include "options.hpp"
#include "search/budget.hpp"

namespace mwis {

/// A vertex with a heuristic's score for it. Lower is better.
struct Scored {
  Vertex vertex = kNoVertex;
  double score = std::numeric_limits<double>::infinity();
};

/// The order of scores, in which one that is not a number comes last.
inline bool isLower(double score, double other) { return !(score >= other) && !std::isnan(score); }

/// The value that one of a formula's names has for a vertex.
struct Term {
  std::string_view name;
  double value;
};

/// A vertex that a layer could have gone to, with what went into its score.
struct Rival : Scored {
  std::vector<Term> terms;
};

/// What an ordering tells of its choices, when a diagram is traced.
struct OrderingNotes {
  std::vector<Vertices> clusters;
  /// For each vertex, those that it was picked from. Left empty if it comes so.
  std::vector<std::vector<Rival>> candidates;
};

struct OrderingSetup {
  const Options& options;
  /// Null unless the diagram is traced.
  OrderingNotes* notes = nullptr;
};

/// Gives a subgraph's vertices their layers, one at a time.
class Ordering {
 public:
  virtual ~Ordering() = default;

  /// Begins a diagram. The subgraph stays as it is until the next call.
  virtual void start(const Subgraph& subgraph) = 0;

  /// For long work before the first layer, which is timed as clustering: prepare() is called
  /// until ready(), and should return when the budget is exhausted.
  virtual bool ready() const { return true; }
  virtual void prepare(Budget& /*budget*/) {}

  /// A vertex that it has not yet given, for the arcs that leave this layer.
  virtual Vertex next(const Layer& layer, Budget& budget) = 0;

  /// Why it picks a vertex, as a sentence that calls the vertex "it".
  virtual std::string reason() const = 0;
};

}  // namespace mwis
