#pragma once

#include "problem/forcing.hpp"
#include "problem/listing/listing.hpp"
#include "result.hpp"

namespace mwis {

/// Translates between what the options ask about a graph and the searches, which look for heavy
/// sets among the free vertices alone. The graph and the options must outlive it.
class Question {
 public:
  /// Throws Contradiction, or std::invalid_argument.
  Question(const Graph& graph, const Options& options);

  Graph freeGraph() const;
  /// Turns a weight among the free vertices into the problem's own terms.
  Weight restated(Weight weight) const;
  /// Stopped, unless the gap or the target is reached.
  Status earlyStop(const Progress& progress) const;

  /// Starts to list the sets around a search's best, which cost `work` to find.
  std::unique_ptr<Listing> list(const Search& search, bool proved, Work work,
                                SearchMaker independentSets, Context& context) const;
  /// True if more solutions were wanted than the memory limit let this listing hold.
  bool cutsShort(const Listing& listing) const;

  /// Both verify what they return against the graph.
  ListedSolution answer(const Vertices& set, Weight weight) const;
  std::vector<ListedSolution> answers(const std::vector<Vertices>& sets) const;

 private:
  std::size_t affordableSolutions(const Vertices& set) const;

  const Graph& graph_;
  const Options& options_;
  Forcing forcing_;
  Weight takenWeight_;
  /// The free vertices, and after them the weightless ones, which only a listing sees.
  Vertices names_;
};

}  // namespace mwis
