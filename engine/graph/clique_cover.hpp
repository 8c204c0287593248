#pragma once

#include <algorithm>
#include <bit>
#include <span>

#include "graph/vertex_set.hpp"

namespace mwis {

/// A weight-splitting clique cover on rows of bits. An independent set holds at most one vertex of
/// a clique, so vertices that cliques pay for in full cannot outweigh what those cliques pay.
///
/// Pointers in a small value, since the compiler must assume that a store could change a member.
template <class Set, class Value>
struct CliquePayer {
  /// Each vertex's neighbours, as long as the sets given to pay().
  const Word* rows;
  Value* unpaid;
  /// Room for a clique.
  Vertex* members;

  struct Payment {
    std::span<const Vertex> members;
    Value amount;
  };

  /// Grows a clique greedily among the uncovered vertices, and pays each the least that any of
  /// them lacks, or `most`. The heavier ones stay uncovered, for later cliques. `onMember` is
  /// given each member's word and bit.
  template <class OnMember>
  Payment pay(Set& uncovered, std::size_t words, Value most, OnMember onMember) const {
    Set joinable = uncovered;
    Vertex size = 0;
    for (std::size_t index = 0; index < words; ++index) {
      while (const Word word = joinable.word(index)) {
        const Vertex vertex = members[size++] = kWordBits * index + std::countr_zero(word);
        onMember(index, word & -word);
        most = std::min(most, unpaid[vertex]);
        for (std::size_t rest = index; rest < words; ++rest) {
          joinable.word(rest) &= rows[vertex * words + rest];
        }
      }
    }
    for (const Vertex vertex : std::span(members, size)) {
      uncovered.eraseIf((unpaid[vertex] -= most) == 0, vertex);
    }
    return {{members, size}, most};
  }
};

}  // namespace mwis
