#include "problem/listing/ranking.hpp"

#include <algorithm>
#include <cmath>

namespace mwis {
namespace {

/// The credit for each vertex at which a region is worth a first plan.
constexpr Work kCreditPerVertex = 3000;
/// A region that has shrunk to this share may be far narrower, and is planned afresh.
constexpr double kShrunk = 0.8;

}  // namespace

Ranking::Ranking(const Graph& graph, Variation& set, Region& region, Shortlist& shortlist,
                 Context& context)
    : graph_(graph), set_(set), region_(region), shortlist_(shortlist), context_(context) {}

bool Ranking::prepare(Budget& budget) {
  if (region_.size() == 0 || set_.loss() > shortlist_.slack()) return false;
  if (!context_.options.uses(Technique::Elimination)) return false;
  if (!tree_ || (tree_->nextCost() > 0 && region_.size() < kShrunk * tree_->size())) {
    if (credit_ < kCreditPerVertex * static_cast<Work>(region_.size())) return false;
    const Vertices& members = region_.members();
    tree_.emplace(region_.subgraph(members, budget), members, context_);
    return true;
  }
  if (tree_->nextCost() > std::max<double>(credit_, 0)) return false;
  const Work before = budget.spent();
  tree_->advance(budget);
  credit_ -= 2 * (budget.spent() - before);
  if (!tree_->decisions().empty()) start(budget);
  return true;
}

void Ranking::start(Budget& budget) {
  region_.reset({});
  decisions_ = tree_->decisions();
  after_.assign(graph_.size(), 0);
  changed_.resize(graph_.size());
  for (Vertex place = 0; place < decisions_.size(); ++place) {
    after_[decisions_[place].vertex] = place + 1;
    decide(place, budget);
  }
  visit(0, budget);
}

bool Ranking::advance(Budget& budget) {
  if (visits_.empty()) return prepare(budget);
  while (!visits_.empty() && !budget.exhausted()) {
    auto& [mark, departures] = visits_.back();
    set_.undoTo(mark, budget);
    if (departures.empty() || set_.loss() > shortlist_.slack() ||
        -departures.back().first > affordable()) {
      visits_.pop_back();
      continue;
    }
    const Vertex place = departures.back().second;
    departures.pop_back();
    depart(place, budget);
    if (set_.loss() <= shortlist_.slack()) visit(place + 1, budget);
  }
  return true;
}

/// Rounding keeps the order, so a margin that is within the slack is also within this.
float Ranking::affordable() const { return static_cast<float>(shortlist_.slack() - set_.loss()); }

/// Nothing if an ancestor blocks the vertex.
std::optional<float> Ranking::gainAt(Vertex place, Budget& budget) const {
  const auto& [separator, gains] = decisions_[place].margins;
  std::uint32_t state = 0;
  for (std::size_t bit = separator.size(); bit-- > 0;)
    state = 2 * state + set_.holds(separator[bit]);
  budget.spend(10 + 2 * static_cast<Work>(separator.size()));
  if ((state & decisions_[place].blocking) != 0) return std::nullopt;
  return gains[state];
}

/// A tie takes the vertex, so that only a departure can leave room for one.
void Ranking::decide(Vertex place, Budget& budget) {
  const Vertex vertex = decisions_[place].vertex;
  if ((gainAt(place, budget).value_or(-1) >= 0) == set_.holds(vertex)) return;
  set_.toggle(vertex, budget);
  changed_.insert(vertex);
}

void Ranking::depart(Vertex place, Budget& budget) {
  changed_.assign({&decisions_[place].vertex, 1});
  set_.toggle(decisions_[place].vertex, budget);
  const auto changed = [&](Vertex vertex) { return changed_.has(vertex); };
  for (Vertex below = place + 1; below < decisions_[place].end;) {
    const Vertices& separator = decisions_[below].margins.separator;
    if (std::any_of(separator.begin(), separator.end(), changed)) {
      decide(below++, budget);
    } else {
      below = decisions_[below].end;
      budget.spend(20);
    }
  }
}

void Ranking::visit(Vertex from, Budget& budget) {
  // If the set has room for a vertex, the next departure must come before that room is final.
  auto end = static_cast<Vertex>(decisions_.size());
  bool full = true;
  for (const Vertex room : set_.addable(budget)) {
    Vertex last = after_[room];
    for (const Vertex neighbour : graph_.neighbours(room)) last = std::max(last, after_[neighbour]);
    end = std::min(end, last);
    full &= after_[room] == 0;
  }
  auto& [mark, departures] = visits_.emplace_back(Visit{set_.mark(), {}});
  if (full) {
    set_.fill(budget);
    shortlist_.add(set_.entry(budget));
    set_.undoTo(mark, budget);
  }
  const float most = affordable();
  for (Vertex place = from; place < end && most >= 0; ++place) {
    const auto gain = gainAt(place, budget);
    if (gain && std::abs(*gain) <= most) departures.emplace_back(-std::abs(*gain), place);
  }
  std::sort(departures.begin(), departures.end());
  budget.spend(100 + 50 * static_cast<Work>(departures.size()));
}

}  // namespace mwis
