#pragma once

#include <memory>

#include "search/search.hpp"

namespace mwis {

class Compiler;
struct Subproblem;

/// Is told what a search does.
class SearchWatcher {
 public:
  virtual ~SearchWatcher() = default;
  /// Just before it enters the queue.
  virtual void opened(const Subproblem& subproblem) = 0;
  /// Once the search has drawn all its conclusions from a diagram.
  virtual void compiled(const Subproblem& subproblem, const Compiler& compiler) = 0;
};

/// The paper's branch and bound, with the ordering that the options name.
std::unique_ptr<Search> makeDiagramSearch(Graph graph, Context& context);
std::unique_ptr<Search> makeWatchedDiagramSearch(Graph graph, Context& context,
                                                 SearchWatcher& watcher);

}  // namespace mwis
