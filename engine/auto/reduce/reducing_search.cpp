#include "auto/reduce/reducing_search.hpp"

#include <numeric>

namespace mwis {
namespace {

class ReducingSearch final : public Search {
 public:
  ReducingSearch(const Graph& graph, Context& context, Reductions reductions,
                 ComponentStarter forComponent)
      : graph_(graph),
        context_(context),
        isBranch_(reductions.changed),
        reductions_(std::move(reductions)),
        forComponent_(std::move(forComponent)),
        memory_(context, 0),
        total_(graph_.totalWeight()) {}

  void advance(Budget& budget) override {
    if (!parts_ && !reduce(budget)) return;
    try {
      parts_->advance(floor() - kernel_.offset, budget);
    } catch (const std::bad_alloc&) {
      claim(kernel_.offset + parts_->value());
      throw;
    }
    claim(kernel_.offset + parts_->value());
    if (!rootBound_ && parts_->covered()) rootBound_ = bound();
    if (bound() <= floor()) finish();
  }

  /// A kernel can weigh more than its graph.
  Weight bound() const override {
    return parts_ ? std::min(total_, kernel_.offset + parts_->bound()) : total_;
  }
  std::optional<Weight> rootBound() const override { return rootBound_; }
  std::optional<Vertex> kernelSize() const override {
    return parts_ ? std::optional(parts_->largest()) : std::nullopt;
  }
  double closed() const override { return parts_ ? parts_->closed() : 0; }

  std::shared_ptr<Loan> lend() override {
    if (!parts_) return nullptr;
    auto loan = isBranch_ ? nullptr : parts_->lendPart();
    return loan ? loan : parts_->lendWithinPart();
  }

  Vertices solution() const override {
    return value() > 0 ? kernel_.lift(parts_->solution()) : Vertices{};
  }

 private:
  bool reduce(Budget& budget) {
    try {
      if (!reducer_) reducer_.emplace(graph_, context_, std::move(reductions_));
      auto kernel = reducer_->advance(budget);
      if (!kernel) return false;
      reducer_.reset();
      kernel_ = std::move(*kernel);
      std::size_t bytes = 0;
      for (const Component& component : kernel_.components) bytes += component.graph.bytes();
      memory_.resize(bytes);
    } catch (const std::bad_alloc&) {
      reducer_.reset();
      kernel_ = {{}, 0, {}, graph_.size(), graph_.size()};
      Component& whole =
          kernel_.components.emplace_back(Component{graph_, Vertices(graph_.size())});
      std::iota(whole.names.begin(), whole.names.end(), 0);
    }
    parts_.emplace(std::move(kernel_.components), context_, forComponent_);
    return true;
  }

  const Graph& graph_;
  Context& context_;
  bool isBranch_;
  Reductions reductions_;
  ComponentStarter forComponent_;
  Reservation memory_;
  Weight total_;
  std::optional<Reducer> reducer_;
  Kernel kernel_;
  std::optional<Parts> parts_;
  std::optional<Weight> rootBound_;
};

}  // namespace

std::unique_ptr<Search> makeReducingSearch(const Graph& graph, Context& context,
                                           Reductions reductions, ComponentStarter forComponent) {
  return std::make_unique<ReducingSearch>(graph, context, std::move(reductions),
                                          std::move(forComponent));
}

}  // namespace mwis
