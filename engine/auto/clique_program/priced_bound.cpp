#include "auto/clique_program/priced_bound.hpp"

#include <algorithm>

#include "graph/rough_weights.hpp"

namespace mwis {

PricedBound::PricedBound(const Graph& graph, const PackingSimplex& program,
                         const std::vector<bool>& free, Budget& budget) {
  surplus_.reserve(graph.size());
  for (const Weight weight : graph.weights()) surplus_.push_back(weight << kFractionBits);
  for (std::size_t clique = 0; clique < program.cliques().size(); ++clique) {
    const double proposed = program.price(clique);
    const bool usable = proposed > 0 && proposed < static_cast<double>(kNarrowTotal);
    if (!usable) continue;
    const auto price = static_cast<Weight>(proposed * (1 << kFractionBits));
    total_ += price;
    for (const Vertex member : program.cliques()[clique]) surplus_[member] -= price;
    budget.spend(20 + 2 * program.cliques()[clique].size());
  }
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    if (free[vertex]) total_ += std::max<Weight>(surplus_[vertex], 0);
  }
  budget.spend(8 * Work{graph.size()});
}

}  // namespace mwis
