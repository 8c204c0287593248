#include "problem/listing/guesser.hpp"

#include <algorithm>
#include <numeric>

namespace mwis {

Guesser::Guesser(const Graph& graph, Variation variation, Shortlist& shortlist)
    : graph_(graph), set_(std::move(variation)), shortlist_(shortlist) {
  Budget unlimited(0);
  propose(set_, unlimited);
}

void Guesser::propose(Variation& set, Budget& budget) {
  set.fill(budget);
  if (set.loss() > shortlist_.slack()) return;
  Shortlist::Entry entry = set.entry(budget);
  if (!shortlist_.add(entry)) return;
  ideas_.insert(std::move(entry));
  // What has left the shortlist goes, so that the ideas never take more memory than it does.
  while (!shortlist_.entries().contains(*ideas_.rbegin())) ideas_.erase(std::prev(ideas_.end()));
}

void Guesser::advance(Budget& budget) {
  while (hasIdeas() && !budget.exhausted() && shortlist_.slack() >= 0) {
    if (partner_) {
      combine(budget);
    } else if (swaps_.empty()) {
      takeIdea(budget);
    } else {
      const std::size_t mark = set_.mark();
      set_.force({&swaps_.back(), 1}, budget);
      swaps_.pop_back();
      propose(set_, budget);
      set_.undoTo(mark, budget);
    }
  }
}

void Guesser::takeIdea(Budget& budget) {
  idea_ = std::move(ideas_.extract(ideas_.begin()).value());
  if (idea_.loss > shortlist_.slack()) return ideas_.clear();
  set_.moveTo(idea_.vertices, budget);
  added_ = idea_.vertices;
  std::erase_if(added_, [&](Vertex vertex) { return !set_.holds(vertex); });
  partner_ = *shortlist_.entries().begin();
}

void Guesser::combine(Budget& budget) {
  const auto next = shortlist_.entries().upper_bound(*partner_);
  if (added_.empty() || next == shortlist_.entries().end() ||
      next->loss > shortlist_.slack() - std::max<Weight>(idea_.loss, 0)) {
    partner_.reset();
    return findSwaps(budget);
  }
  partner_ = *next;
  set_.moveTo(partner_->vertices, budget);
  set_.force(added_, budget);
  set_.fill(budget);
  if (set_.loss() <= shortlist_.slack()) shortlist_.add(set_.entry(budget));
  budget.spend(500);
}

void Guesser::findSwaps(Budget& budget) {
  set_.moveTo(idea_.vertices, budget);
  // Away from what the idea drops, a swap is the same as it was for the base.
  Vertices near(idea_.vertices.empty() ? graph_.size() : 0);
  std::iota(near.begin(), near.end(), 0);
  for (const Vertex changed : idea_.vertices) {
    const auto around = graph_.neighbours(changed);
    if (!set_.holds(changed)) near.insert(near.end(), around.begin(), around.end());
  }
  std::vector<std::pair<float, Vertex>> gains;
  for (const Vertex vertex : near) {
    if (set_.holds(vertex)) continue;
    Weight gain = graph_.weight(vertex);
    for (const Vertex neighbour : graph_.neighbours(vertex)) {
      if (set_.holds(neighbour)) gain -= graph_.weight(neighbour);
    }
    gains.emplace_back(gain, vertex);
    budget.spend(100 + 2 * graph_.degree(vertex));
  }
  std::sort(gains.begin(), gains.end());
  gains.erase(std::unique(gains.begin(), gains.end()), gains.end());
  for (const auto& [gain, vertex] : gains) swaps_.push_back(vertex);
}

}  // namespace mwis
