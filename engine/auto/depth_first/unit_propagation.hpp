#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "auto/depth_first/greedy_cover.hpp"

namespace mwis {

/// Makes a cover pay for more vertices at no extra cost.
///
/// Suppose that an uncovered vertex is taken and that every clique still supplies a member. A
/// clique with one member left forces it; if that leaves another clique with none, the vertex
/// and the cliques involved cannot all count. Each gives up the same share of its weight, and
/// that share pays towards the vertex.
template <std::size_t Words, typename Value>
class UnitPropagation {
 public:
  using Set = Bits<Words>;
  using Clique = PayingClique<Words, Value>;

  explicit UnitPropagation(const BitGraph<Words, Value>& graph)
      : graph_(graph),
        capacity_(graph.weights.size() + 1),
        lists_(4 * capacity_),
        savedWeights_(capacity_),
        trail_(capacity_) {}

  /// Returns the vertices of `uncovered` that still are.
  Set tighten(std::span<Clique> cliques, const Set& candidates, Set uncovered, Budget& budget) {
    cliques_ = cliques;
    Set covered = candidates - uncovered;
    for (Clique& clique : cliques_) clique.members.intersect(covered);
    Set untried = uncovered;
    for (int failures = 0; failures < kPatience && untried.any(); ++failures) {
      const Vertex vertex = untried.first();
      untried.erase(vertex);
      if (!payFor(vertex, covered - graph_.neighbours[vertex], budget)) continue;
      uncovered.erase(vertex);
      covered.insert(vertex);
      failures = -1;
    }
    return uncovered;
  }

 private:
  /// Later vertices are harder to pay for, so a few failures in a row end the attempt.
  static constexpr int kPatience = 3;

  /// Positions in cliques_. Appends without a jump.
  struct List {
    std::uint32_t* items;
    std::size_t size = 0;
    void pushIf(bool condition, std::uint32_t item) {
      items[size] = item;
      size += condition;
    }
    const std::uint32_t* begin() const { return items; }
    const std::uint32_t* end() const { return items + size; }
  };

  /// A clique forced its last member, which ruled out these vertices.
  struct Step {
    Set ruledOut;
    std::uint32_t clique;
  };

  List list(std::size_t index) { return {&lists_[index * capacity_]}; }

  bool payFor(Vertex vertex, const Set& compatible, Budget& budget) {
    const std::span<Clique> cliques = cliques_;
    Value* const saved = savedWeights_.data();
    List empty = list(0);
    List units = list(1);
    List wider = list(2);
    Value owed = graph_.weights[vertex];
    Value unitWeight = 0;
    for (std::uint32_t index = 0; index < cliques.size(); ++index) {
      const Value weight = saved[index] = cliques[index].weight;
      const Vertex size = (cliques[index].members & compatible).count();
      empty.pushIf(size == 0, index);
      units.pushIf(size == 1, index);
      wider.pushIf(size > 1, index);
      owed -= weight & -Value{size == 0};
      unitWeight += weight & -Value{size == 1};
    }
    budget.spend(30 + cliques.size() * (5 + Words));
    // A conflict nearly always uses up two unit cliques or more.
    if (owed > unitWeight / 2) return false;

    while (owed > 0) {
      const Value share = resolveConflict(units, wider, compatible, owed, budget);
      if (share == 0) {
        for (std::size_t index = 0; index < cliques.size(); ++index) {
          cliques[index].weight = saved[index];
        }
        return false;
      }
      owed -= share;
    }

    // The vertex conflicts with all of an emptied clique, so it can simply join.
    for (const std::uint32_t index : empty) {
      const bool needed = cliques[index].weight > -owed;
      if (needed) cliques[index].members.insert(vertex);
      if (!needed) owed += cliques[index].weight;
    }
    std::size_t kept = 0;
    for (const Clique& clique : cliques) {
      cliques[kept] = clique;
      kept += clique.weight > 0;
    }
    cliques_ = cliques.first(kept);
    return true;
  }

  /// Finds cliques that cannot all supply a member from `alive`, and takes the same share, up to
  /// `wanted`, from each. Returns the share, or 0 if there are none.
  Value resolveConflict(const List& units, const List& wider, Set alive, Value wanted,
                        Budget& budget) {
    Clique* const cliques = cliques_.data();
    const Set* const neighbours = graph_.neighbours.data();
    Step* const trail = trail_.data();
    std::size_t depth = 0;
    const auto force = [&](std::uint32_t index, const Set& left) {
      const Set ruledOut = alive & neighbours[left.first()];
      trail[depth] = {ruledOut, index};
      depth += ruledOut.any();
      alive -= ruledOut;
    };

    budget.spend(60 + units.size * (8 + 2 * Words));
    for (const std::uint32_t index : units) {
      if (cliques[index].weight == 0) continue;
      const Set left = cliques[index].members & alive;
      if (!left.any()) return chargeConflict(index, depth, wanted);
      force(index, left);
    }

    List open = list(3);
    for (const std::uint32_t index : wider) open.pushIf(cliques[index].weight > 0, index);
    for (std::size_t before = 0; before != depth;) {
      before = depth;
      budget.spend(40 + open.size * (6 + 2 * Words));
      List stillOpen = list(3);
      for (const std::uint32_t index : open) {
        const Set left = cliques[index].members & alive;
        const Vertex size = left.count();
        if (size == 0) return chargeConflict(index, depth, wanted);
        if (size == 1) force(index, left);
        stillOpen.pushIf(size > 1, index);
      }
      open = stillOpen;
    }
    return 0;
  }

  /// Walks the trail back from an emptied clique, so that only the cliques to blame pay.
  Value chargeConflict(std::uint32_t emptied, std::size_t depth, Value wanted) {
    List involved = list(3);
    involved.pushIf(true, emptied);
    Set blamed = cliques_[emptied].members;
    Value share = std::min(wanted, cliques_[emptied].weight);
    while (depth-- > 0) {
      const Step& step = trail_[depth];
      if (!(step.ruledOut & blamed).any()) continue;
      involved.pushIf(true, step.clique);
      blamed |= cliques_[step.clique].members;
      share = std::min(share, cliques_[step.clique].weight);
    }
    for (const std::uint32_t index : involved) cliques_[index].weight -= share;
    return share;
  }

  const BitGraph<Words, Value>& graph_;
  std::span<Clique> cliques_;
  std::size_t capacity_;
  std::vector<std::uint32_t> lists_;
  std::vector<Value> savedWeights_;
  std::vector<Step> trail_;
};

}  // namespace mwis
