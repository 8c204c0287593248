#include "problem/listing/payments.hpp"

#include <algorithm>

namespace mwis {

Payments::Payments(const Variation& set, Region& region, Budget& budget)
    : region_(region),
      members_(region.members()),
      graph_(region.subgraph(members_, budget)),
      open_(graph_.weights()),
      starts_{0},
      via_(graph_.size()),
      seen_(graph_.size()),
      cheapest_(graph_.size(), kLargestWeight) {
  for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
    held_.push_back(set.holds(members_[vertex]));
    starts_.push_back(starts_.back() + (held_.back() ? graph_.degree(vertex) : 0));
    if (!held_.back()) payers_.push_back(vertex);
  }
  paid_.resize(starts_.back());
}

bool Payments::mayBalance(const Graph& graph, const Variation& set, Region& region,
                          Budget& budget) {
  Weight surplus = 0;
  for (const Vertex member : region.members()) {
    surplus += set.holds(member) ? graph.weight(member) : -graph.weight(member);
  }
  budget.spend(40 * static_cast<Work>(region.size()));
  return surplus >= 0;
}

std::optional<Exchange> Payments::advance(Weight mostLoss, Budget& budget) {
  const Weight more = std::min(mostLoss, kLargestWeight - 1) + 1;
  while (!done() && !budget.exhausted()) {
    const Vertex payer = payers_[next_ % payers_.size()];
    if (next_++ < payers_.size()) {
      if (pay(payer, graph_.weight(payer), budget) > 0) next_ = 2 * payers_.size();
      continue;
    }
    if (cheapest_[payer] < more) continue;
    const Weight loss = more - pay(payer, more, budget);
    withdraw(payer, loss == more ? kLargestWeight : loss);
    if (loss == more) {
      region_.exclude(members_[payer]);
      continue;
    }
    for (Vertex& vertex : reached_) {
      cheapest_[vertex] = std::min(cheapest_[vertex], loss);
      vertex = members_[vertex];
    }
    return Exchange{loss, reached_};
  }
  return std::nullopt;
}

/// A payee that is full takes more if one of its payers can pay elsewhere.
Weight Payments::pay(Vertex payer, Weight amount, Budget& budget) {
  for (Weight before = 0; amount > 0 && amount != before;) {
    before = amount;
    seen_.assign(reached_ = {payer});
    for (std::size_t index = 0; index < reached_.size() && amount > 0; ++index) {
      for (const Vertex payee : graph_.neighbours(reached_[index])) {
        if (!held_[payee] || !seen_.admit(payee)) continue;
        via_[payee] = reached_[index];
        if (open_[payee] > 0) amount -= payAlongPath(payer, payee, amount, budget);
        const Weight* payment = &paid_[starts_[payee]];
        for (const Vertex other : graph_.neighbours(payee)) {
          if (*payment++ == 0 || !seen_.admit(other)) continue;
          via_[other] = payee;
          reached_.push_back(other);
        }
        budget.spend(10 + 4 * Work{graph_.degree(payee)});
      }
      budget.spend(10 + 3 * Work{graph_.degree(reached_[index])});
      // The paths to what lies further on may be used up.
      if (amount < before) break;
    }
  }
  return amount;
}

Weight Payments::payAlongPath(Vertex payer, Vertex payee, Weight most, Budget& budget) {
  most = std::min(most, open_[payee]);
  for (Vertex at = via_[payee]; at != payer; at = via_[via_[at]]) {
    most = std::min(most, paid(at, via_[at]));
    budget.spend(30);
  }
  open_[payee] -= most;
  for (Vertex at = via_[payee];; at = via_[payee]) {
    paid(at, payee) += most;
    if (at == payer) return most;
    paid(at, payee = via_[at]) -= most;
  }
}

void Payments::withdraw(Vertex payer, Weight amount) {
  for (const Vertex payee : graph_.neighbours(payer)) {
    if (!held_[payee]) continue;
    const Weight part = std::min(amount, paid(payer, payee));
    paid(payer, payee) -= part;
    open_[payee] += part;
    amount -= part;
  }
}

Weight& Payments::paid(Vertex payer, Vertex payee) {
  const auto around = graph_.neighbours(payee);
  return paid_[starts_[payee] +
               (std::lower_bound(around.begin(), around.end(), payer) - around.begin())];
}

}  // namespace mwis
