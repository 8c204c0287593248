#include "auto/local_search/local_search.hpp"

#include <array>
#include <limits>
#include <numeric>

#include "auto/local_search/annealing.hpp"
#include "auto/local_search/best_set.hpp"
#include "auto/policy.hpp"
#include "search/loan.hpp"

namespace mwis {
namespace {

/// For meshes and lattices, for graphs of high degree, and for weights that encode constraints.
constexpr std::array<Annealing::Style, 3> kStyles{
    {{0.35, 2, true}, {0.14, 1.5, false}, {0.25, 1.2, true}}};

/// Its memory is not counted: it is less than the graph's, and this is what goes on when it is
/// short.
class LocalSearch final : public Search {
 public:
  LocalSearch(const Graph& graph, Context& context, std::uint32_t variation, Work effort)
      : graph_(graph),
        annealing_(graph, context.options.seed + (std::uint64_t{variation} << 32)),
        best_(graph),
        effort_(effort),
        all_(graph.size()) {
    std::iota(all_.begin(), all_.end(), 0);
  }

  void advance(Budget& budget) override {
    const Work before = budget.spent();
    while (!budget.exhausted()) {
      stages_.resume(budget);
      run(budget);
      best_.absorb(found_, stages_, budget);
      if (!stages_.done()) break;
      stages_ = {};
      if (best_.weight() > value()) offer(best_.weight(), best_.members());
      budget.spend(2 * Work{graph_.size()});
      if (spent_ + budget.spent() - before > effort_) return effort_ == 0 ? giveUp() : finish();
    }
    spent_ += budget.spent() - before;
  }

  Weight bound() const override { return kLargestWeight; }

  void heed(const Search& rival) override {
    if (rival.value() > std::max(value(), heeded_)) {
      heeded_ = rival.value();
      gift_ = rival.solution();
    }
    if (wantsAdvice_ && !rival.promising().empty()) {
      promising_.assign(rival.promising().begin(), rival.promising().end());
      wantsAdvice_ = false;
    }
  }

  std::shared_ptr<Loan> lend() override {
    if (spent_ < policy::kSearchBeforeLending || graph_.bytes() > policy::kMostCopiedBytes)
      return nullptr;
    std::erase_if(loans_,
                  [](const auto& loan) { return loan->finished && loan->solution.empty(); });
    auto loan = loans_.emplace_back(std::make_shared<Loan>());
    loan->graph = graph_;
    loan->technique = Technique::LocalSearch;
    loan->variation = ++loansMade_;
    loan->effort = spent_;
    return loan;
  }

 private:
  static constexpr std::size_t kChunk = 64;

  /// Puts a set in found_: one that has been given, or else the best of a cooling.
  void run(Budget& budget) {
    stages_.once([&] {
      for (const auto& loan : loans_) {
        if (gift_.empty()) gift_.swap(loan->solution);
      }
      found_.assign(graph_.size(), 0);
      for (const Vertex vertex : gift_) found_[vertex] = 1;
      sweepsLeft_ = 0;
      if (std::exchange(gift_, {}).empty()) beginCooling();
      return graph_.size();
    });
    stages_.repeat([&] {
      if (sweepsLeft_ > 0) budget.spend(sweepChunk());
      return sweepsLeft_ > 0;
    });
  }

  void beginCooling() {
    // A style is kept for as long as each cooling ends higher than any before.
    if (peak_ <= record_) style_ = (style_ + 1) % kStyles.size();
    record_ = std::max(record_, peak_);
    sweepsLeft_ = sweeps_ = sweeps_ + 3 * sweeps_ / 10 + 1;
    const double meanWeight = static_cast<double>(annealing_.set().total()) /
                              std::max<Vertex>(annealing_.set().count(), 1);
    hottest_ = kStyles[style_].heat * meanWeight;
    peak_ = 0;
    focus_ = promising_;
    wantsAdvice_ = true;
  }

  Work sweepChunk() {
    // The last sweep is cold, and over all the vertices.
    const bool cold = sweepsLeft_ == 1;
    const Vertices& vertices = cold || focus_.empty() ? all_ : focus_;
    const double left = static_cast<double>(sweepsLeft_) / static_cast<double>(sweeps_);
    const auto chunk =
        std::span(vertices).subspan(swept_, std::min(kChunk, vertices.size() - swept_));
    Work work =
        cold ? annealing_.fill(chunk) : annealing_.sweep(chunk, kStyles[style_], hottest_ * left);
    if ((swept_ += chunk.size()) < vertices.size()) return work;
    swept_ = 0;
    --sweepsLeft_;
    if (annealing_.set().total() > peak_) {
      peak_ = annealing_.set().total();
      found_ = annealing_.set().inside();
      work += graph_.size() / 8;
    }
    return work;
  }

  const Graph& graph_;
  Annealing annealing_;
  BestSet best_;
  /// It ends with the first cooling that ends after this much work.
  Work effort_;
  Stages stages_;
  Vertices all_;
  std::vector<std::uint8_t> found_;

  std::uint64_t sweeps_ = 0;
  std::uint64_t sweepsLeft_ = 0;
  std::size_t swept_ = 0;
  double hottest_ = 0;
  std::int64_t peak_ = 0;
  std::int64_t record_ = 0;
  std::size_t style_ = 0;
  /// The vertices that this cooling moves, unless that is all.
  Vertices focus_;

  Vertices promising_;
  bool wantsAdvice_ = true;
  Vertices gift_;
  Weight heeded_ = 0;
  std::vector<std::shared_ptr<Loan>> loans_;
  std::uint32_t loansMade_ = 0;
  Work spent_ = 0;
};

}  // namespace

std::unique_ptr<Search> resumeLocalSearch(const Graph& graph, Context& context, const Loan& loan) {
  return std::make_unique<LocalSearch>(graph, context, loan.variation, loan.effort);
}

std::unique_ptr<Search> makeFirstSet(const Graph& graph, Context& context) {
  return std::make_unique<LocalSearch>(graph, context, 0, 0);
}

std::unique_ptr<Search> makeLocalSearch(const Graph& graph, Context& context) {
  return std::make_unique<LocalSearch>(graph, context, 0, std::numeric_limits<Work>::max());
}

}  // namespace mwis
