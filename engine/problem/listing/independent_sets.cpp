// The best maximal independent sets, by Lawler's partition: a branch is split into its own
// heaviest set and, for each vertex that could enter that set, the sets that hold the vertex and
// none split on before. A maximal set other than a branch's own must hold such a vertex.
//
// Few splits are needed. The guesser fills the list, which leaves little slack. Payments, and then
// the sieve's queries to the solver, exclude the vertices that lose more than that. Once what is
// left is narrow, the ranking lists all of it.
#include <algorithm>
#include <iterator>
#include <map>
#include <numeric>

#include "problem/listing/guesser.hpp"
#include "problem/listing/listing.hpp"
#include "problem/listing/payments.hpp"
#include "problem/listing/prober.hpp"
#include "problem/listing/ranking.hpp"
#include "problem/listing/sieve.hpp"
#include "search/reservation.hpp"

namespace mwis {
namespace {

/// Guessing gets one part in this many of the work spent on solving.
constexpr Work kGuessingPart = 3;
/// It starts with enough for a few passes over the graph, which every listed set costs anyway.
constexpr Work kGuessingPerByte = 20;

/// Ranking starts with twice the work of the first solve and this, and gets half of all later work.
constexpr Work kRankingStart = 300'000;
/// A query pauses after this work, and then ever more seldom, in case ranking can take over.
constexpr Work kShortestTurn = 200'000;

class SetListing final : public Listing {
 public:
  SetListing(Graph graph, Context& context, const ListingRequest& request)
      : Listing(request),
        graph_(std::move(graph)),
        options_(context.options),
        memory_(context, 0),
        set_(graph_, request.best),
        guesser_(graph_, set_, shortlist_),
        region_(graph_, set_),
        sieve_(graph_),
        prober_(graph_, set_, region_, request.independentSets, context),
        ranking_(graph_, set_, region_, shortlist_, context),
        guessingCredit_(request.solveWork / kGuessingPart +
                        kGuessingPerByte * static_cast<Work>(graph_.bytes())) {
    offer(graph_.weightOf(set_.base()), set_.base());
    if (!request.proved) return;
    ranking_.earn(2 * request.solveWork + kRankingStart);
    Vertices all(graph_.size());
    std::iota(all.begin(), all.end(), 0);
    enqueue(0, {{}, std::move(all)});
  }

  void advance(Budget& budget) override {
    while (!budget.exhausted()) {
      memory_.resize((payments_ ? 7 : 3) * graph_.bytes() + 2 * shortlist_.bytes() + queuedBytes_);
      if (!prober_.busy() && (guess(budget) || pay(budget))) continue;
      if (ranking_.advance(budget)) {
        if (region_.size() == 0) prober_.cancel();
      } else if (prober_.busy() || ask(budget)) {
        if (!probe(budget)) return;
      } else if (!queue_.empty() && queue_.begin()->first <= slack()) {
        open(std::move(queue_.extract(queue_.begin()).mapped()), budget);
      } else {
        return finish();
      }
    }
  }

  std::shared_ptr<Loan> lend() override { return prober_.lend(); }

  std::vector<Vertices> sets() const override {
    std::vector<Vertices> sets;
    for (const auto& [loss, changes] : shortlist_.entries()) {
      std::set_symmetric_difference(set_.base().begin(), set_.base().end(), changes.begin(),
                                    changes.end(), std::back_inserter(sets.emplace_back()));
    }
    return sets;
  }

 private:
  struct Branch {
    /// Its heaviest set, which may not be maximal.
    Vertices changes;
    Vertices undecided;

    std::size_t bytes() const { return 100 + 4 * (changes.size() + undecided.size()); }
  };

  Weight slack() const { return shortlist_.slack(); }
  /// What a set may lose against the open branch's own.
  Weight mostLoss() const { return slack() - set_.loss(); }

  void enqueue(Weight loss, Branch branch) {
    queuedBytes_ += branch.bytes();
    // Among equals the newest goes first, since it is the smallest.
    queue_.emplace_hint(queue_.lower_bound(loss), loss, std::move(branch));
    while (!queue_.empty() && queue_.rbegin()->first > slack()) {
      queuedBytes_ -= queue_.extract(std::prev(queue_.end())).mapped().bytes();
    }
  }

  bool guess(Budget& budget) {
    if (guessingCredit_ <= 0 || !guesser_.hasIdeas() || slack() < 0) return false;
    Budget turn(std::min(budget.left(), guessingCredit_));
    guesser_.advance(turn);
    guessingCredit_ -= turn.spent();
    budget.spend(turn.spent());
    return true;
  }

  bool pay(Budget& budget) {
    const bool due = std::exchange(mayPay_, false) && options_.uses(Technique::CriticalSet);
    if (mostLoss() < 0 || (payments_ && payments_->done())) {
      payments_.reset();
    } else if (payments_) {
      const auto exchange = payments_->advance(mostLoss(), budget);
      if (exchange) tryExchange(*exchange, false, budget);
    } else if (due && Payments::mayBalance(graph_, set_, region_, budget)) {
      payments_.emplace(set_, region_, budget);
    }
    return payments_.has_value();
  }

  /// Starts on the next query, or returns false if the branch is done.
  bool ask(Budget& budget) {
    query_ = mostLoss() < 0 ? Sieve::Query() : sieve_.next(region_, slack(), budget);
    if (!query_.vertices.empty()) prober_.start(query_.vertices, mostLoss(), budget);
    return prober_.busy();
  }

  /// Returns false if only lent work is left.
  bool probe(Budget& budget) {
    Budget turn(std::clamp<Work>(budget.left(), 1, kShortestTurn + queryWork_ / 4));
    const bool answered = prober_.advance(turn);
    budget.spend(turn.spent());
    queryWork_ += turn.spent();
    ranking_.earn(turn.spent() / 2);
    if (answered) takeAnswer(budget);
    return answered || turn.exhausted();
  }

  void open(Branch branch, Budget& budget) {
    queuedBytes_ -= branch.bytes();
    set_.moveTo(branch.changes, budget);
    mayPay_ = true;
    ranking_.restart();
    Vertices candidates = branch.undecided;
    region_.reset(std::move(branch.undecided));
    std::erase_if(candidates, [&](Vertex vertex) { return set_.holds(vertex); });
    // If the set has room for a vertex, every maximal one holds that vertex or a neighbour.
    for (const Vertex room : set_.addable(budget)) {
      Vertices around(graph_.neighbours(room).begin(), graph_.neighbours(room).end());
      around.push_back(room);
      budget.spend(50 + 2 * static_cast<Work>(around.size()));
      std::erase_if(around, [&](Vertex vertex) { return !region_.contains(vertex); });
      if (around.size() < candidates.size()) candidates = std::move(around);
    }
    std::sort(candidates.begin(), candidates.end(), [&](Vertex a, Vertex b) {
      return std::pair(graph_.degree(b), a) < std::pair(graph_.degree(a), b);
    });
    budget.spend(500 + 60 * static_cast<Work>(candidates.size()));
    sieve_.start(std::move(candidates), mostLoss());
    // Only the first branch is sure to hold every set that has been listed.
    if (!branch.changes.empty()) return;
    for (const auto& [loss, changes] : shortlist_.entries()) sieve_.noteSet(changes, loss);
  }

  void takeAnswer(Budget& budget) {
    const Vertices& group = query_.vertices;
    const bool proved = prober_.proved();
    Vertices entered;
    for (const Exchange& exchange : prober_.answer(budget)) {
      const std::size_t before = entered.size();
      for (const Vertex vertex : exchange.entering) {
        if (std::binary_search(group.begin(), group.end(), vertex)) entered.push_back(vertex);
      }
      tryExchange(exchange, query_.splits && entered.size() > before, budget);
    }
    std::sort(entered.begin(), entered.end());
    // Components do not touch, so each in which none of the group entered has passed the test.
    const Vertices failed = query_.splits ? Vertices() : region_.componentsOf(entered, budget);
    for (const Vertex vertex : group) {
      if (proved && !std::binary_search(failed.begin(), failed.end(), vertex))
        region_.exclude(vertex);
    }
    mayPay_ = query_.splits;
    guessingCredit_ += queryWork_ / kGuessingPart;
    sieve_.noteAnswer(query_, entered, slack(), std::exchange(queryWork_, 0));
  }

  void tryExchange(const Exchange& exchange, bool branches, Budget& budget) {
    const Weight loss = set_.loss() + exchange.loss;
    if (loss > slack()) return;
    sieve_.noteSet(exchange.entering, loss);
    Vertices left = branches ? region_.leftBy(query_.vertices[0], budget) : Vertices();
    const std::size_t mark = set_.mark();
    set_.force(exchange.entering, budget);
    if (!left.empty()) enqueue(loss, {set_.entry(budget).vertices, std::move(left)});
    guesser_.propose(set_, budget);
    set_.undoTo(mark, budget);
  }

  Graph graph_;
  const Options& options_;
  Reservation memory_;
  /// The heaviest set of the open branch.
  Variation set_;
  Guesser guesser_;
  Region region_;
  Sieve sieve_;
  Prober prober_;
  std::optional<Payments> payments_;
  /// Set when a branch is opened or split.
  bool mayPay_ = false;
  Ranking ranking_;
  Work guessingCredit_;
  std::multimap<Weight, Branch> queue_;
  std::size_t queuedBytes_ = 0;
  Sieve::Query query_;
  Work queryWork_ = 0;
};

}  // namespace

std::unique_ptr<Listing> listIndependentSets(Graph graph, Context& context,
                                             const ListingRequest& request) {
  return std::make_unique<SetListing>(std::move(graph), context, request);
}

}  // namespace mwis
