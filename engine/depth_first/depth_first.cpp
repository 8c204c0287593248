#include "depth_first/depth_first.hpp"

#include <numeric>

#include "depth_first/depth_first_search.hpp"
#include "depth_first/search_order.hpp"
#include "graph/rough_weights.hpp"

namespace mwis {
namespace {

template <typename Value, std::size_t Words, std::size_t... Wider>
std::unique_ptr<Search> narrowest(Matrix matrix, Vertices names, Technique technique,
                                  Context& context) {
  if constexpr (sizeof...(Wider) > 0) {
    if (matrix.words() > Words) {
      return narrowest<Value, Wider...>(std::move(matrix), std::move(names), technique, context);
    }
  }
  return std::make_unique<DepthFirstSearch<Words, Value>>(std::move(matrix), std::move(names),
                                                          technique, context);
}

std::unique_ptr<Search> searchAll(const Graph& graph, Technique technique, Context& context) {
  Vertices all(graph.size());
  std::iota(all.begin(), all.end(), 0);
  return searchAmong(Matrix(graph), std::move(all), technique, context);
}

}  // namespace

std::unique_ptr<Search> searchAmong(const Matrix& matrix, Vertices members, Technique technique,
                                    Context& context) {
  Vertices order = technique == Technique::GivenOrder ? std::move(members)
                                                      : searchOrder(matrix, std::move(members));
  Matrix part = matrix.induced(order);
  constexpr std::size_t kWidest = kDepthFirstLimit / 64;
  if (std::accumulate(part.weights().begin(), part.weights().end(), Weight{0}) > kNarrowTotal) {
    return narrowest<Weight, 4, kWidest>(std::move(part), std::move(order), technique, context);
  }
  return narrowest<std::int64_t, 1, 2, 3, 4, 6, 8, kQuickWords, kWidest>(
      std::move(part), std::move(order), technique, context);
}

std::unique_ptr<Search> makeDepthFirstSearch(const Graph& graph, Context& context) {
  return searchAll(graph, Technique::DepthFirst, context);
}

std::unique_ptr<Search> makeGivenOrderSearch(const Graph& graph, Context& context) {
  return searchAll(graph, Technique::GivenOrder, context);
}

}  // namespace mwis
