#include "auto/reduce/reducing_search.hpp"

#include <deque>

#include "auto/local_search/greedy.hpp"
#include "auto/reduce/components.hpp"
#include "auto/reduce/list_cover.hpp"

namespace mwis {
namespace {

class ReducingSearch final : public Search {
 public:
  ReducingSearch(Graph graph, Context& context, Rules rules, SearchMaker forComponent)
      : graph_(std::move(graph)),
        context_(context),
        rules_(rules),
        forComponent_(forComponent),
        memory_(context, 0),
        total_(graph_.totalWeight()) {}

  void advance(Budget& budget) override {
    if (!rootBound_ && !reduce(budget)) return;
    // Components take turns, so that each has a good solution by the time limit.
    std::size_t waiting = 0;
    while (!settled() && !budget.exhausted() && waiting < open_.size()) {
      const std::size_t index = open_.front();
      advancePart(parts_[index], budget);
      const bool crowded = context_.bytesHeld > context_.options.memoryLimitBytes / 2;
      if (parts_[index].search && crowded) break;  // Finishes this one before it opens another.
      open_.pop_front();
      if (!parts_[index].search) continue;
      open_.push_back(index);
      ++waiting;
    }
    if (settled()) finish();
  }

  Weight bound() const override { return rootBound_ ? partsBound_ : total_; }
  std::optional<Weight> rootBound() const override { return rootBound_; }

  double promise() const override {
    const Search* const current = open_.empty() ? nullptr : parts_[open_.back()].search.get();
    return current != nullptr ? current->promise() : 1;
  }

  std::shared_ptr<Loan> lend() override {
    for (const std::size_t index : open_) {
      if (!parts_[index].search) break;
      if (auto loan = parts_[index].search->lend()) return loan;
    }
    return nullptr;
  }

  Vertices solution() const override {
    if (!rootBound_ || partsValue_ < value()) return Search::solution();
    Vertices inKernel;
    for (const Part& part : parts_) {
      for (const Vertex vertex : part.solution) inKernel.push_back(part.component.names[vertex]);
    }
    return reducer_->lift(std::move(inKernel));
  }

 private:
  struct Part {
    Component component;
    Weight bound = 0;
    Weight value = 0;
    Vertices solution;
    std::unique_ptr<Search> search;
  };

  bool settled() const { return partsBound_ <= floor(); }

  bool reduce(Budget& budget) {
    // A large graph may be stopped, or run out of memory, before its kernel is ready.
    constexpr std::size_t kLargeBytes = 250'000;
    if (value() == 0 && graph_.bytes() > kLargeBytes) {
      Vertices greedy = greedyIndependentSet(graph_);
      const Weight weight = graph_.weightOf(greedy);
      offer(weight, std::move(greedy));
    }
    if (!reducer_) reducer_.emplace(graph_, context_, rules_);
    graph_ = Graph();
    if (!reducer_->advance(budget)) return false;

    const Booking booking(context_.statistics, Technique::Reductions);
    Graph kernel = reducer_->takeKernel();
    memory_.resize(kernel.bytes());
    partsValue_ = partsBound_ = reducer_->offset();
    for (Component& component : componentsOf(std::move(kernel))) {
      const Weight bound = listCoverBound(component.graph, budget);
      partsBound_ += bound;
      open_.push_back(parts_.size());
      parts_.push_back({std::move(component), bound, 0, {}, nullptr});
    }
    rootBound_ = partsBound_;
    claim(partsValue_);
    return true;
  }

  void advancePart(Part& part, Budget& budget) {
    if (!part.search) part.search = forComponent_(std::move(part.component.graph), context_);
    Search& search = *part.search;
    // The part must make up whatever the others cannot reach.
    search.raiseFloor(floor() - (partsBound_ - part.bound));
    search.advance(budget);

    if (search.value() > part.value) {
      part.solution = search.solution();
      partsValue_ += search.value() - std::exchange(part.value, search.value());
      claim(partsValue_);
    }
    const Weight bound = std::min(part.bound, search.ceiling());
    partsBound_ -= std::exchange(part.bound, bound) - bound;
    if (bound <= search.floor()) part.search.reset();
  }

  Graph graph_;
  Context& context_;
  Rules rules_;
  SearchMaker forComponent_;
  Reservation memory_;
  Weight total_;
  std::optional<Reducer> reducer_;
  /// Known once the kernel is split.
  std::optional<Weight> rootBound_;
  std::vector<Part> parts_;
  std::deque<std::size_t> open_;
  /// Both include the reducer's offset.
  Weight partsValue_ = 0;
  Weight partsBound_ = 0;
};

}  // namespace

std::unique_ptr<Search> makeReducingSearch(Graph graph, Context& context, Rules rules,
                                           SearchMaker forComponent) {
  return std::make_unique<ReducingSearch>(std::move(graph), context, rules, forComponent);
}

}  // namespace mwis
