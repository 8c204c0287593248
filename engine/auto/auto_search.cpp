#include "auto/auto_search.hpp"

#include "search/diagram_search.hpp"

namespace mwis {

std::unique_ptr<Search> makeAutoSearch(Graph graph, Context& context) {
  context.options.strategy = graph.density() < 0.15 ? "min" : "cbc-adaptive";
  return makeDiagramSearch(std::move(graph), context);
}

}  // namespace mwis
