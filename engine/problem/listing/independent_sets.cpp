// The best maximal independent sets, by Lawler's partition: a branch is split into its own
// heaviest set and, for each vertex that could enter that set, the sets that hold the vertex and
// none split on before. A maximal set other than a branch's own must hold such a vertex.
//
// One solve can dismiss many vertices. Give each of a group a bonus larger than the slack: if the
// branch's set is still a heaviest one, every set that holds any of them loses more than the slack.
#include <algorithm>
#include <iterator>
#include <map>
#include <numeric>

#include "problem/listing/guesser.hpp"
#include "problem/listing/listing.hpp"
#include "problem/listing/sieve.hpp"
#include "problem/listing/trial.hpp"
#include "search/reservation.hpp"

namespace mwis {
namespace {

/// Guessing gets one part in this many of the work spent on solving.
constexpr Work kGuessingPart = 3;

Weight commonDivisor(const std::vector<Weight>& weights) {
  Weight divisor = 0;
  for (Weight weight : weights) {
    while (divisor != 1 && weight != 0) divisor = std::exchange(weight, divisor % weight);
  }
  return std::max<Weight>(divisor, 1);
}

class SetListing final : public Listing {
 public:
  SetListing(Graph graph, Context& context, const ListingRequest& request)
      : Listing(request),
        graph_(std::move(graph)),
        context_(context),
        independentSets_(request.independentSets),
        memory_(context, 0),
        unit_(commonDivisor(graph_.weights())),
        total_(static_cast<double>(graph_.totalWeight())),
        set_(graph_, request.best),
        guesser_(graph_, set_, shortlist_),
        region_(graph_, set_),
        sieve_(graph_.size()),
        guessingCredit_(request.solveWork / kGuessingPart +
                        20 * static_cast<Work>(graph_.bytes())) {
    offer(graph_.weightOf(set_.base()), set_.base());
    if (!request.proved) return;
    Vertices all(graph_.size());
    std::iota(all.begin(), all.end(), 0);
    enqueue(0, {{}, std::move(all)});
  }

  void advance(Budget& budget) override {
    while (!budget.exhausted()) {
      memory_.resize(3 * graph_.bytes() + 2 * shortlist_.bytes() + queuedBytes_);
      Budget step(budget.left());
      if (!trial_ && guessingCredit_ > 0 && guesser_.hasIdeas() && slack() >= 0) {
        step = Budget(std::min(budget.left(), guessingCredit_));
        guesser_.advance(step);
        guessingCredit_ -= step.spent();
        budget.spend(step.spent());
        continue;
      }
      if (!trial_ && !ask(step)) return finish();
      const bool answered = trial_->advance(step);
      trialWork_ += step.spent();
      if (answered) takeAnswer(step);
      guessingCredit_ += step.spent() / kGuessingPart;
      budget.spend(step.spent());
      if (!answered) return;
    }
  }

  std::shared_ptr<Loan> lend() override { return trial_ ? trial_->lend() : nullptr; }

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

  void enqueue(Weight loss, Branch branch) {
    queuedBytes_ += branch.bytes();
    // Among equals the newest goes first, since it is the smallest.
    queue_.emplace_hint(queue_.lower_bound(loss), loss, std::move(branch));
    while (!queue_.empty() && queue_.rbegin()->first > slack()) {
      queuedBytes_ -= queue_.extract(std::prev(queue_.end())).mapped().bytes();
    }
  }

  /// Starts the next trial, or returns false if the list is complete.
  bool ask(Budget& budget) {
    while (set_.loss() > slack() ||
           (question_ = sieve_.next(region_, slack(), budget)).vertices.empty()) {
      if (queue_.empty() || queue_.begin()->first > slack()) return false;
      open(std::move(queue_.extract(queue_.begin()).mapped()), budget);
    }
    std::sort(question_.vertices.begin(), question_.vertices.end());
    startTrial(budget);
    return true;
  }

  void open(Branch branch, Budget& budget) {
    queuedBytes_ -= branch.bytes();
    set_.moveTo(branch.changes, budget);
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
    std::stable_sort(candidates.begin(), candidates.end(),
                     [&](Vertex a, Vertex b) { return graph_.degree(a) > graph_.degree(b); });
    budget.spend(500 + 60 * static_cast<Work>(candidates.size()));
    sieve_.start(std::move(candidates));
    if (!branch.changes.empty()) return;
    for (const auto& [loss, changes] : shortlist_.entries()) sieve_.noteSet(changes, loss);
  }

  void startTrial(Budget& budget) {
    Vertices& group = question_.vertices;
    const Weight room = (slack() - set_.loss()) / unit_ * unit_;
    // Scaled up, the bonus that tells a tie is too small to add up to a real loss.
    Weight scale = room == 0 ? group.size() : 1;
    const double share =
        static_cast<double>(kLargestWeight) / 2 / static_cast<double>(group.size());
    if (total_ + static_cast<double>(room) > share) {
      group.resize(1);
    }
    if (group.size() == 1) scale = 1;

    members_ = region_.componentsOf(group, budget);
    Weight held = 0;
    for (const Vertex member : members_) held += set_.holds(member) ? graph_.weight(member) : 0;
    Weight least = scale * held + 1;
    if (group.size() == 1) {
      // A single vertex is simply taken, which leaves a smaller graph.
      least = held - graph_.weight(group[0]) - room;
      std::erase_if(members_, [&](Vertex member) {
        return member == group[0] || graph_.adjacent(member, group[0]);
      });
    }
    std::vector<Weight> weights;
    for (const Vertex member : members_) {
      const bool favoured = std::binary_search(group.begin(), group.end(), member);
      weights.push_back(scale * graph_.weight(member) + (favoured ? room + 1 : 0));
    }
    trial_.emplace(region_.subgraph(members_, std::move(weights), budget), least, independentSets_,
                   context_);
    trialWork_ = 0;
  }

  void takeAnswer(Budget& budget) {
    const Vertices& group = question_.vertices;
    Vertices entered;
    if (auto answer = trial_->answer()) {
      for (Vertex& vertex : *answer) vertex = members_[vertex];
      if (group.size() == 1) answer->push_back(group[0]);
      for (const Exchange& exchange : region_.exchangesTo(*answer, budget)) {
        const std::size_t before = entered.size();
        std::copy_if(
            exchange.entering.begin(), exchange.entering.end(), std::back_inserter(entered),
            [&](Vertex vertex) { return std::binary_search(group.begin(), group.end(), vertex); });
        tryExchange(exchange, question_.splits && entered.size() > before, budget);
      }
    }
    trial_.reset();
    std::sort(entered.begin(), entered.end());
    // Components do not touch, so each in which none of the group entered has passed the test.
    const Vertices failed = question_.splits ? Vertices() : region_.componentsOf(entered, budget);
    for (const Vertex vertex : group) {
      if (!std::binary_search(failed.begin(), failed.end(), vertex)) region_.exclude(vertex);
    }
    sieve_.noteAnswer(question_, entered, slack(), trialWork_);
  }

  void tryExchange(const Exchange& exchange, bool branches, Budget& budget) {
    const Weight loss = set_.loss() + exchange.loss;
    if (loss > slack()) return;
    sieve_.noteSet(exchange.entering, loss);
    Vertices left = branches ? region_.leftBy(question_.vertices[0], budget) : Vertices();
    const std::size_t mark = set_.mark();
    set_.force(exchange.entering, budget);
    if (!left.empty()) enqueue(loss, {set_.changes(), std::move(left)});
    guesser_.propose(set_, budget);
    set_.undoTo(mark, budget);
  }

  Graph graph_;
  Context& context_;
  SearchMaker independentSets_;
  Reservation memory_;
  /// Every loss is a multiple of it.
  Weight unit_;
  double total_;
  /// The heaviest set of the open branch.
  Variation set_;
  Guesser guesser_;
  Region region_;
  Sieve sieve_;
  Work guessingCredit_;
  std::multimap<Weight, Branch> queue_;
  std::size_t queuedBytes_ = 0;

  Sieve::Question question_;
  /// The trial's vertices.
  Vertices members_;
  std::optional<Trial> trial_;
  Work trialWork_ = 0;
};

}  // namespace

std::unique_ptr<Listing> listIndependentSets(Graph graph, Context& context,
                                             const ListingRequest& request) {
  return std::make_unique<SetListing>(std::move(graph), context, request);
}

}  // namespace mwis
