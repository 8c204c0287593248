#include "auto/prices/price_search.hpp"

#include "auto/policy.hpp"
#include "auto/prices/clique_cuts.hpp"
#include "auto/prices/cycle_cuts.hpp"
#include "auto/prices/priced_bound.hpp"
#include "search/nesting_search.hpp"
#include "search/reservation.hpp"

namespace mwis {
namespace {

struct Pace {
  /// A round counts if it closes this share of the gap. So many in a row that do not are a stall.
  double gain;
  int patience;
  double stiffness;
};
constexpr Pace kRootPace{0.01, 3, 0.5};
constexpr Pace kBranchPace{0.1, 1, 0.25};

/// After each stall the root softens its limits and takes longer rounds. After a few it branches.
constexpr int kRootStalls = 3;
constexpr double kLeastStiffness = 0.02;
constexpr std::size_t kFirstPasses = 10;
constexpr std::size_t kMostPasses = 200;

/// A vertex is promising if taking it lowers the bound by less than this share of a usual weight.
constexpr double kPromisingLoss = 0.3;

class PriceSearch final : public NestingSearch {
 public:
  /// `rootSize` is that of the graph on which the program began.
  PriceSearch(const Graph& graph, PackingProgram program, Vertex rootSize, Context& context,
              SearchStarter forRemainder)
      : graph_(graph),
        context_(context),
        forRemainder_(forRemainder),
        rootSize_(rootSize),
        memory_(context, bytesFor(program)),
        program_(std::move(program)),
        cliques_(graph, program_),
        cycles_(graph, program_),
        priced_(graph),
        bound_(graph.totalWeight()) {}

  void advance(Budget& budget) override {
    collectLoans();
    while (bound_ > floor() && !budget.exhausted()) {
      if (!branched_) {
        round(budget);
      } else if (inner()) {
        advanceInner(budget);
        if (inner()) return;
      } else if (!branches_.empty()) {
        open(takeBranch(), budget);
      } else {
        if (ledger().empty()) finish();
        return;
      }
    }
    if (bound_ <= floor()) finish();
  }

  Weight bound() const override {
    if (!branched_ || !branches_.empty()) return bound_;
    return std::min(bound_, std::max(innerBound(), ledger().bound()));
  }

  double closed() const override {
    if (opened_ == 0) return 0;
    return opened_ == 1 ? firstShare_ * innerClosed()
                        : firstShare_ + (1 - firstShare_) * innerClosed();
  }

  std::span<const Vertex> promising() const override { return promising_; }

  std::shared_ptr<Loan> lend() override {
    if (!inner()) return nullptr;
    if (branches_.empty()) return inner()->lend();
    Branch lent = takeBranch();
    auto loan = ledger().lend(graph_, std::move(lent.taken), std::move(lent.free), bound_, floor());
    loan->technique = Technique::CliqueProgram;
    return loan;
  }

 private:
  static std::size_t bytesFor(const PackingProgram& program) {
    return program.bytes() + std::size_t{48} * program.size();
  }
  const Pace& pace() const { return isRoot() ? kRootPace : kBranchPace; }
  bool isRoot() const { return graph_.size() == rootSize_; }

  /// Limits what the amounts break, moves them on, and takes the bound and a set from them.
  void round(Budget& budget) {
    stages_.resume(budget);
    cliques_.separate(stages_);
    if (seeksCycles_) cycles_.separate(stages_);
    program_.index(stages_, stiffness_);
    program_.iterate(stages_, passes_);
    priced_.update(program_, stages_);
    roundAmounts();
    if (!stages_.done()) return;
    stages_ = {};
    memory_.resize(bytesFor(program_));
    bound_ = std::min(bound_, priced_.overall());
    if (bound_ > floor()) judgeRound(budget);
  }

  void roundAmounts() {
    stages_.once([&] {
      blocked_.assign(graph_.size(), 0);
      rounded_.clear();
      return 20;
    });
    for (const double least : {0.5, 0.2, 0.01, -1.0}) {
      stages_.each(graph_.size(), [&](Vertex vertex) -> Work {
        if (blocked_[vertex] != 0 || program_.amount(vertex) <= least) return 3;
        rounded_.push_back(vertex);
        blocked_[vertex] = 1;
        for (const Vertex neighbour : graph_.neighbours(vertex)) blocked_[neighbour] = 1;
        return 10 + graph_.degree(vertex);
      });
    }
    stages_.once([&] { return offer(graph_.weightOf(rounded_), rounded_), graph_.size(); });
  }

  void judgeRound(Budget& budget) {
    const double gap = priced_.estimate() - static_cast<double>(floor());
    const bool gained = lowest_ - priced_.estimate() > pace().gain * gap;
    if (gained) lowest_ = priced_.estimate();
    idleRounds_ = gained ? 0 : idleRounds_ + 1;
    Vertices left;
    for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
      if (priced_.with(vertex) > floor()) left.push_back(vertex);
    }
    budget.spend(8 * Work{graph_.size()});
    const bool halved =
        2 * left.size() <= graph_.size() && graph_.bytes() <= policy::kMostCopiedBytes;
    if (halved || left.empty()) return branchInto({{0, {}, std::move(left)}});
    if (idleRounds_ < pace().patience) return;
    idleRounds_ = 0;
    if (isRoot()) advise();
    if (isRoot() && !seeksCycles_ && context_.options.uses(Technique::OddCycles)) {
      seeksCycles_ = true;
    } else if (isRoot() &&
               (++stalls_ < kRootStalls || graph_.size() > policy::kMostForPriceBranching)) {
      stiffness_ = std::max(stiffness_ / 2, kLeastStiffness);
      passes_ = std::min<std::size_t>(passes_ * 3 / 2, kMostPasses);
    } else {
      branchOn(left);
    }
  }

  void advise() {
    double mean = 0;
    for (const Vertex vertex : rounded_)
      mean += static_cast<double>(graph_.weight(vertex)) / rounded_.size();
    promising_.clear();
    for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
      if (priced_.surplus(vertex) > -kPromisingLoss * mean) promising_.push_back(vertex);
    }
  }

  void branchOn(const Vertices& left) {
    const auto score = [&](Vertex vertex) {
      const double amount = program_.amount(vertex);
      return (1e-6 + amount * (1 - amount)) * static_cast<double>(graph_.weight(vertex)) *
             graph_.degree(vertex);
    };
    const Vertex pivot = *std::max_element(left.begin(), left.end(),
                                           [&](Vertex a, Vertex b) { return score(a) < score(b); });
    std::vector<Branch> branches{Branch::on(graph_, pivot, false), Branch::on(graph_, pivot, true)};
    for (Branch& branch : branches) {
      std::erase_if(branch.free, [&](Vertex vertex) { return priced_.with(vertex) <= floor(); });
    }
    firstShare_ = shareOfTaking(branches[1].free.size(), branches[0].free.size());
    branchInto(std::move(branches));
  }

  void branchInto(std::vector<Branch> branches) {
    branches_ = std::move(branches);
    branched_ = true;
  }

  Branch takeBranch() {
    Branch branch = std::move(branches_.back());
    branches_.pop_back();
    return branch;
  }

  void open(Branch branch, Budget& budget) {
    ++opened_;
    ++context_.statistics.nodes;
    budget.spend(3000 + graph_.bytes() / 2 + program_.bytes() / 2);
    auto search =
        owning(graph_.induced(branch.free), [&](const Graph& rest) -> std::unique_ptr<Search> {
          if (2 * rest.size() <= rootSize_) return forRemainder_(rest, context_);
          return std::make_unique<PriceSearch>(rest, program_.restrictedTo(branch.free), rootSize_,
                                               context_, forRemainder_);
        });
    enter(std::move(branch), std::move(search));
  }

  const Graph& graph_;
  Context& context_;
  SearchStarter forRemainder_;
  Vertex rootSize_;
  Reservation memory_;
  PackingProgram program_;
  CliqueCuts cliques_;
  CycleCuts cycles_;
  PricedBound priced_;
  Weight bound_;

  Stages stages_;
  double stiffness_ = pace().stiffness;
  std::size_t passes_ = kFirstPasses;
  bool seeksCycles_ = false;
  double lowest_ = 1e300;
  int idleRounds_ = 0;
  int stalls_ = 0;
  std::vector<std::uint8_t> blocked_;
  Vertices rounded_;
  Vertices promising_;

  bool branched_ = false;
  std::vector<Branch> branches_;
  int opened_ = 0;
  double firstShare_ = 1;
};

}  // namespace

std::unique_ptr<Search> makePriceSearch(const Graph& graph, Context& context,
                                        SearchStarter forRemainder) {
  PackingProgram program({graph.weights().begin(), graph.weights().end()});
  return std::make_unique<PriceSearch>(graph, std::move(program), graph.size(), context,
                                       forRemainder);
}

}  // namespace mwis
