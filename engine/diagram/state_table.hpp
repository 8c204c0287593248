#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "diagram/layer.hpp"

namespace mwis {

inline constexpr Node kNoNode = ~Node{0};

inline Word hashOf(std::span<const Word> state) {
  Word hash = 0;
  for (const Word word : state) hash = (std::rotl(hash, 31) ^ word) * 0x9e3779b97f4a7c15;
  return hash;
}

/// Finds a layer's nodes by the hash of their state. It lives on from layer to layer, so that
/// the nodes which a vertex leaves alone cost nothing.
class StateTable {
 public:
  /// Empties the table, and makes room for this many nodes.
  void reset(Node capacity) {
    // A small table is kept nearly empty, because a collision costs a mispredicted branch.
    const std::size_t buckets = std::bit_ceil(std::max<std::size_t>(2 * capacity, 4096));
    shift_ = kWordBits - std::countr_zero(buckets);
    heads_.assign(buckets, kNoNode);
    links_.resize(capacity);
  }

  std::uint32_t bucketOf(std::span<const Word> state) const { return hashOf(state) >> shift_; }
  Node first(std::uint32_t bucket) const { return heads_[bucket]; }
  Node next(Node node) const { return links_[node].next; }

  void insert(Node node, std::uint32_t bucket) {
    links_[node] = {bucket, heads_[bucket]};
    heads_[bucket] = node;
  }
  void erase(Node node) { linkTo(node) = links_[node].next; }
  void move(Node from, Node to) {
    linkTo(from) = to;
    links_[to] = links_[from];
  }

 private:
  struct Link {
    std::uint32_t bucket;
    Node next;
  };

  Node& linkTo(Node node) {
    Node* link = &heads_[links_[node].bucket];
    while (*link != node) [[unlikely]] {
        link = &links_[*link].next;
      }
    return *link;
  }

  std::vector<Node> heads_;
  std::vector<Link> links_;
  Word shift_ = 0;
};

}  // namespace mwis
