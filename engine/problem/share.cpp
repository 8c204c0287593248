#include "problem/share.hpp"

#include <cstring>
#include <stdexcept>

namespace mwis {
namespace {

struct Header {
  Weight floor;
  std::size_t vertices;
  std::size_t edges;
  std::optional<Technique> technique;
  std::uint32_t variation;
  Work effort;
};

template <typename Item>
void append(std::vector<std::uint8_t>& bytes, const std::vector<Item>& items) {
  const auto* first = reinterpret_cast<const std::uint8_t*>(items.data());
  bytes.insert(bytes.end(), first, first + items.size() * sizeof(Item));
}

template <typename Item>
std::vector<Item> consume(std::span<const std::uint8_t>& bytes, std::size_t count) {
  if (count > bytes.size() / sizeof(Item)) throw std::invalid_argument("a share is cut short");
  std::vector<Item> items(count);
  if (count > 0) std::memcpy(static_cast<void*>(items.data()), bytes.data(), count * sizeof(Item));
  bytes = bytes.subspan(count * sizeof(Item));
  return items;
}

}  // namespace

std::vector<std::uint8_t> packLoan(const Loan& loan) {
  const Graph& graph = loan.graph;
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    for (const Vertex neighbour : graph.neighbours(vertex)) {
      if (vertex < neighbour) edges.push_back({vertex, neighbour});
    }
  }
  std::vector<std::uint8_t> bytes;
  append<Header>(bytes, {{loan.floor, graph.size(), edges.size(), loan.technique, loan.variation,
                          loan.effort}});
  append(bytes, graph.weights());
  append(bytes, edges);
  return bytes;
}

Loan unpackLoan(std::span<const std::uint8_t> bytes) {
  const Header header = consume<Header>(bytes, 1).front();
  auto weights = consume<Weight>(bytes, header.vertices);
  Loan loan;
  loan.graph = Graph(std::move(weights), consume<Edge>(bytes, header.edges));
  loan.technique = header.technique;
  loan.variation = header.variation;
  loan.effort = header.effort;
  loan.floor = header.floor;
  return loan;
}

}  // namespace mwis
