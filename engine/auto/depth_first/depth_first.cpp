#include "auto/depth_first/depth_first.hpp"

#include <numeric>

#include "auto/depth_first/depth_first_search.hpp"
#include "auto/depth_first/search_order.hpp"
#include "auto/reduce/reducing_search.hpp"
#include "graph/rough_weights.hpp"

namespace mwis {
namespace {

/// Splitting off fewer vertices does not repay a copy of the graph in lists.
constexpr Vertex kFewestSplitOff = 16;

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

Vertices allOf(const Matrix& matrix) {
  Vertices all(matrix.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

std::unique_ptr<Search> searchAll(const Matrix& matrix, Technique technique, Context& context) {
  return searchAmong(matrix, allOf(matrix), technique, context);
}

/// The members' own matrix in search order. `members` is put in that order too.
Matrix orderedPart(const Matrix& matrix, Vertices& members) {
  if (4 * members.size() >= matrix.size() || matrix.words() <= 8) {
    members = searchOrder(matrix, std::move(members));
    return matrix.induced(members);
  }
  // Ordering reads each row twice, so a few members of long rows are copied out first.
  const Matrix part = matrix.induced(members);
  Vertices order = searchOrder(part, allOf(part));
  Matrix ordered = part.induced(order);
  for (Vertex& vertex : order) vertex = members[vertex];
  members = std::move(order);
  return ordered;
}

/// Whether so many vertices lie outside the last one's component.
bool fallsApart(const Matrix& matrix, Vertex fewest) {
  VertexSet unreached = VertexSet::all(matrix.size());
  Vertices reached{matrix.size() - 1};
  unreached.erase(reached[0]);
  for (std::size_t next = 0; next < reached.size() && reached.size() + fewest <= matrix.size();
       ++next) {
    const auto row = matrix.row(reached[next]);
    for (std::size_t index = 0; index < row.size(); ++index) {
      const Word fresh = row[index] & unreached.word(index);
      unreached.word(index) ^= fresh;
      forEachVertex({&fresh, 1}, [&](Vertex bit) { reached.push_back(kWordBits * index + bit); });
    }
  }
  return reached.size() + fewest <= matrix.size();
}

/// Searches each component apart, since their trees would otherwise multiply.
class SplitSearch final : public NestingSearch {
 public:
  SplitSearch(const Matrix& matrix, Vertices names, Context& context) : graph_(matrix.toGraph()) {
    enter({0, {}, std::move(names)},
          makeReducingSearch(graph_, context, {.changed = Vertices{}}, makeDepthFirstSearch));
  }

  void advance(Budget& budget) override {
    if (inner()) advanceInner(budget);
    if (!inner()) finish();
  }
  Weight bound() const override { return innerBound(); }
  double closed() const override { return innerClosed(); }
  std::shared_ptr<Loan> lend() override { return inner() ? inner()->lend() : nullptr; }

 private:
  Graph graph_;
};

}  // namespace

std::unique_ptr<Search> searchAmong(const Matrix& matrix, Vertices members, Technique technique,
                                    Context& context) {
  Matrix part =
      technique == Technique::GivenOrder ? matrix.induced(members) : orderedPart(matrix, members);
  if (part.size() >= 4 * kFewestSplitOff && fallsApart(part, kFewestSplitOff))
    return std::make_unique<SplitSearch>(part, std::move(members), context);
  constexpr std::size_t kWidest = kDepthFirstLimit / 64;
  if (std::accumulate(part.weights().begin(), part.weights().end(), Weight{0}) > kNarrowTotal) {
    return narrowest<Weight, 4, kWidest>(std::move(part), std::move(members), technique, context);
  }
  return narrowest<std::int64_t, 1, 2, 3, 4, 6, 8, kQuickWords, 48, kWidest>(
      std::move(part), std::move(members), technique, context);
}

std::unique_ptr<Search> makeDepthFirstSearch(const Graph& graph, Context& context) {
  return searchAll(Matrix(graph), Technique::DepthFirst, context);
}

std::unique_ptr<Search> makeDepthFirstCliqueSearch(const Graph& graph, Context& context) {
  return searchAll(Matrix(graph).complement(), Technique::DepthFirst, context);
}

std::unique_ptr<Search> makeGivenOrderSearch(const Graph& graph, Context& context) {
  return searchAll(Matrix(graph), Technique::GivenOrder, context);
}

}  // namespace mwis
