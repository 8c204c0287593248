#include "auto/reduce/parts.hpp"

#include <new>

#include "auto/policy.hpp"

namespace mwis {

Parts::Parts(std::vector<Component> components, Context& context, ComponentStarter forComponent)
    : context_(context),
      forComponent_(std::move(forComponent)),
      parts_(components.size()),
      lendable_(parts_.size()) {
  for (std::size_t index = 0; index < parts_.size(); ++index) {
    Part& part = parts_[index];
    part.component = std::move(components[index]);
    bound_ += part.bound = part.component.graph.totalWeight();
    waiting_.push_back(&part);
  }
}

void Parts::cover(Budget& budget) {
  for (; !covered(); ++covered_) {
    const Graph& graph = parts_[covered_].component.graph;
    // Its search covers it on bits at once, and no other part needs its bound before that.
    if (parts_.size() == 1 && policy::isTightlyKnit(graph)) continue;
    const auto bound = cover_.advance(graph, budget);
    if (!bound) return;
    lowerBound(parts_[covered_], *bound);
    cover_ = {};
  }
}

void Parts::advance(Weight floor, Budget& budget) {
  cover(budget);
  for (std::size_t idle = 0;
       covered() && bound_ > std::max(floor, value_) && !budget.exhausted();) {
    if (waiting_.empty()) throw std::bad_alloc();
    if (idle == waiting_.size()) return;
    Part& part = *waiting_.front();
    idle = takeTurn(part, floor, budget) ? 0 : idle + 1;
    // Where memory is short, a part is finished before another is opened.
    const bool crowded = context_.bytesHeld > context_.options.memoryLimitBytes / 2;
    if (part.open && part.search && crowded && idle == 0 &&
        ++part.turns % policy::kTurnsWhenCrowded != 0)
      continue;
    waiting_.pop_front();
    if (part.open) waiting_.push_back(&part);
  }
}

bool Parts::takeTurn(Part& part, Weight floor, Budget& budget) {
  if (part.loan) collect(part);
  // The part must make up whatever the others cannot reach.
  const Weight needed = std::max(floor - (bound_ - part.bound), part.value);
  const bool leftToBorrower = part.loan && ++part.turns % policy::kTurnsWhenLent != 0;
  const auto size = static_cast<Work>(part.component.names.size());
  Budget turn(waiting_.size() == 1 ? budget.left()
                                   : std::min(budget.left(), policy::kTurnPerVertex * size));
  if (part.bound > needed && !leftToBorrower) {
    try {
      if (!part.search) part.search = forComponent_(part.component.graph, context_);
      part.search->raiseFloor(needed);
      part.search->advance(turn);
    } catch (const std::bad_alloc&) {
      part.open = false;
    }
    if (const Search* search = part.search.get()) {
      if (search->value() > part.value) setValue(part, search->value(), search->solution());
      lowerBound(part, search->ceiling());
    }
    if (part.loan && (part.workSinceLent += turn.spent()) > policy::kLentPartPatience)
      part.loan.reset();
  }
  budget.spend(turn.spent() + 50);
  if (part.bound <= std::max(needed, part.value)) part.open = false;
  if (!part.open) {
    part.search.reset();
    part.loan.reset();
    part.component.graph = {};
  }
  return !part.open || leftToBorrower || turn.exhausted();
}

void Parts::collect(Part& part) {
  Loan& loan = *part.loan;
  const Weight found = loan.graph.weightOf(loan.solution);
  if (found > part.value) setValue(part, found, loan.solution);
  if (loan.finished) lowerBound(part, part.value);
  loan.floor = part.value;
}

void Parts::setValue(Part& part, Weight value, Vertices solution) {
  value_ += value - std::exchange(part.value, value);
  part.solution = std::move(solution);
}

void Parts::lowerBound(Part& part, Weight bound) {
  if (bound < part.bound) bound_ -= std::exchange(part.bound, bound) - bound;
}

Vertices Parts::solution() const {
  Vertices solution;
  for (const Part& part : parts_) {
    for (const Vertex vertex : part.solution) solution.push_back(part.component.names[vertex]);
  }
  return solution;
}

double Parts::closed() const {
  const auto largest =
      std::find_if(parts_.rbegin(), parts_.rend(), [](const Part& part) { return part.open; });
  return largest != parts_.rend() && largest->search ? largest->search->closed() : 0;
}

std::shared_ptr<Loan> Parts::lendPart() {
  // The lender works up from the smallest, so the borrowers get the largest.
  while (covered() && lendable_ > 1 && waiting_.size() > 1) {
    Part& part = parts_[--lendable_];
    if (!part.open || part.component.graph.size() < policy::kSmallestLentPart ||
        part.component.graph.bytes() > policy::kMostCopiedBytes) {
      continue;
    }
    part.loan = std::make_shared<Loan>();
    part.loan->graph = part.component.graph;
    part.loan->floor = part.value;
    return part.loan;
  }
  return nullptr;
}

std::shared_ptr<Loan> Parts::lendWithinPart() {
  for (Part* part : waiting_) {
    if (!part->search || part->loan) continue;
    if (auto loan = part->search->lend()) return loan;
  }
  return nullptr;
}

}  // namespace mwis
