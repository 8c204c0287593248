#include "auto/elimination/exact_diagram.hpp"

#include <optional>

#include "auto/elimination/table_join.hpp"
#include "graph/rough_weights.hpp"

namespace mwis {
namespace {

template <typename Value>
class ExactDiagram final : public Search {
 public:
  ExactDiagram(Graph graph, Context& context, std::vector<Margins>* margins)
      : graph_(std::move(graph)),
        context_(context),
        margins_(margins),
        memory_(context, 0),
        waiting_(graph_.size()) {}

  void advance(Budget& budget) override {
    while (join_ || decisions_.size() < graph_.size()) {
      if (!join_) startJoin(budget);
      if (!join_->advance(budget)) return;
      finishJoin();
      if (budget.exhausted()) return;
    }
    offer(optimum_, longestPath());
    finish();
  }

  Weight bound() const override { return kLargestWeight; }

 private:
  using Layer = typename TableJoin<Value>::Layer;

  struct Decision {
    Vertices separator;
    std::vector<std::uint64_t> takes;
  };

  /// Gives a vertex its weight only where no later neighbour is kept. Keeping a vertex never
  /// helps the other layers, so in any other state it is not taken.
  Layer layerOf(Vertex vertex, Budget& budget) {
    Vertices separator;
    const auto neighbours = graph_.neighbours(vertex);
    for (auto later = neighbours.rbegin(); later != neighbours.rend() && *later > vertex; ++later) {
      separator.push_back(*later);
    }
    separator.push_back(vertex);
    Layer layer = zeroes(std::move(separator));
    layer->values[layer->size() / 2] = static_cast<Value>(graph_.weight(vertex));
    budget.spend(layer->size());
    return layer;
  }

  Layer zeroes(Vertices separator) {
    auto layer = std::make_unique<Table<Value>>(std::move(separator), context_);
    std::fill_n(layer->values.get(), layer->size(), 0);
    return layer;
  }

  /// The smallest layers go first, so that the largest is read only once.
  void startJoin(Budget& budget) {
    const Vertex vertex = decisions_.size();
    std::vector<Layer>& layers = waiting_[vertex];
    if (opened_ != vertex) layers.push_back(layerOf(opened_ = vertex, budget));
    if (layers.size() == 1) layers.push_back(zeroes({vertex}));
    Layer first = takeSmallest(layers);
    Layer second = takeSmallest(layers);
    join_.emplace(std::move(first), std::move(second), layers.empty(), context_);
    if (margins_ && join_->decides()) join_->keepGains();
    budget.spend(400);
  }

  static Layer takeSmallest(std::vector<Layer>& layers) {
    std::swap(layers.back(),
              *std::min_element(layers.begin(), layers.end(), [](const Layer& a, const Layer& b) {
                return a->size() < b->size();
              }));
    Layer smallest = std::move(layers.back());
    layers.pop_back();
    return smallest;
  }

  void finishJoin() {
    Layer layer = join_->takeLayer();
    if (join_->decides()) {
      decisions_.push_back({layer->separator, join_->takeDecisions()});
      if (margins_) margins_->push_back({layer->separator, join_->takeGains()});
      memory_.resize(decisionBytes_ += 128 + layer->size() / 8);
      context_.statistics.nodes += layer->size();
    }
    join_.reset();
    if (layer->separator.empty()) {
      optimum_ += layer->values[0];
      return;
    }
    // Layers on one separator are added up at once, lest many wide ones wait side by side.
    std::vector<Layer>& layers = waiting_[layer->separator.back()];
    if (!layers.empty() && layers.back()->separator == layer->separator) {
      join_.emplace(std::move(layers.back()), std::move(layer), false, context_);
      layers.pop_back();
    } else {
      layers.push_back(std::move(layer));
    }
  }

  Vertices longestPath() const {
    Vertices solution;
    std::vector<bool> taken(graph_.size(), false);
    for (Vertex vertex = graph_.size(); vertex-- > 0;) {
      const auto& [separator, takes] = decisions_[vertex];
      std::size_t state = 0;
      for (std::size_t bit = 0; bit < separator.size(); ++bit) {
        if (taken[separator[bit]]) state |= std::size_t{1} << bit;
      }
      taken[vertex] = (takes[state / kBlockSize] >> (state % kBlockSize) & 1) != 0;
      if (taken[vertex]) solution.push_back(vertex);
    }
    return solution;
  }

  Graph graph_;
  Context& context_;
  std::vector<Margins>* margins_;
  Reservation memory_;
  std::size_t decisionBytes_ = 0;
  /// For each vertex, the layers whose separator it is the first of.
  std::vector<std::vector<Layer>> waiting_;
  Vertex opened_ = kNoVertex;
  std::optional<TableJoin<Value>> join_;
  std::vector<Decision> decisions_;
  Weight optimum_ = 0;
};

}  // namespace

std::unique_ptr<Search> makeExactDiagram(Graph graph, Context& context,
                                         std::vector<Margins>* margins) {
  ++context.statistics.subproblems;
  if (graph.totalWeight() > kNarrowTotal) {
    return std::make_unique<ExactDiagram<Weight>>(std::move(graph), context, margins);
  }
  return std::make_unique<ExactDiagram<std::int64_t>>(std::move(graph), context, margins);
}

}  // namespace mwis
