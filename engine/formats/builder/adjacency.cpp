#include "formats/builder/adjacency.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <utility>

#include "formats/builder/input_error.hpp"

namespace mwis {

namespace {

/// The arcs that leave a run of vertices: each has its tail's place in the run above its head.
using Arcs = std::vector<std::uint32_t>;

constexpr int kHeadBits = 23;
constexpr Vertex kRunLength = 1U << (32 - kHeadBits);
static_assert(kMostVertices <= 1U << kHeadBits);

/// Appends the first `count` vertices of a run. A WebAssembly runtime optimises only the functions
/// that are called again, so this one stays apart.
[[gnu::noinline]] void appendRun(const Arcs& arcs, Vertex count, const Weight* weights,
                                 Graph& graph) {
  std::array<std::uint32_t, kRunLength + 1> ends{};
  for (const std::uint32_t arc : arcs) ++ends[(arc >> kHeadBits) + 1];
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  Vertices heads(arcs.size());
  for (const std::uint32_t arc : arcs) heads[ends[arc >> kHeadBits]++] = arc % (1U << kHeadBits);

  Vertex* start = heads.data();
  for (Vertex place = 0; place < count; ++place) {
    Vertex* const end = heads.data() + ends[place];
    if (!std::is_sorted(start, end)) std::sort(start, end);
    graph.append(weights[place],
                 {start, static_cast<std::size_t>(std::unique(start, end) - start)});
    start = end;
  }
}

}  // namespace

Graph assembleGraph(const std::vector<Weight>& weights, EdgeQueue edges) {
  const auto size = static_cast<Vertex>(weights.size());
  const std::size_t listed = edges.size();
  std::vector<std::size_t> counts(size / kRunLength + 1);
  for (const auto [from, to] : edges) {
    if (std::max(from, to) >= size) refuse("an edge has an unknown end");
    ++counts[from / kRunLength];
    ++counts[to / kRunLength];
  }
  std::vector<Arcs> runs(counts.size());
  for (std::size_t run = 0; run < runs.size(); ++run) runs[run].reserve(counts[run]);
  for (const auto [from, to] : std::exchange(edges, {})) {
    runs[from / kRunLength].push_back(from << kHeadBits | to);
    runs[to / kRunLength].push_back(to << kHeadBits | from);
  }

  Graph graph;
  graph.reserve(size, listed);
  for (Vertex first = 0; first < size; first += kRunLength) {
    appendRun(std::exchange(runs[first / kRunLength], {}), std::min(kRunLength, size - first),
              &weights[first], graph);
  }
  return graph;
}

}  // namespace mwis
