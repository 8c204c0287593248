#pragma once

#include <set>
#include <tuple>

#include "graph/graph.hpp"

namespace mwis {

/// The best distinct sets found so far.
class Shortlist {
 public:
  struct Entry {
    /// How much less it weighs than the set that the listing started from.
    Weight loss;
    Vertices vertices;

    bool operator<(const Entry& other) const {
      return std::tie(loss, vertices) < std::tie(other.loss, other.vertices);
    }
  };

  Shortlist(std::size_t count, Weight within) : count_(count), within_(within) {}

  /// The largest loss that would still improve the list.
  Weight slack() const {
    if (isFull()) return entries_.rbegin()->loss - 1;
    return within_ + (entries_.empty() ? 0 : entries_.begin()->loss);
  }

  /// True if the entry is new and good enough.
  bool add(const Entry& entry) {
    if (entry.loss > slack() || !entries_.insert(entry).second) return false;
    bytes_ += bytesOf(entry);
    while (entries_.size() > count_ || entries_.rbegin()->loss > entries_.begin()->loss + within_) {
      bytes_ -= bytesOf(entries_.extract(std::prev(entries_.end())).value());
    }
    return true;
  }

  const std::set<Entry>& entries() const { return entries_; }
  bool isFull() const { return entries_.size() == count_; }
  std::size_t bytes() const { return bytes_; }

 private:
  static std::size_t bytesOf(const Entry& entry) { return 64 + 4 * entry.vertices.size(); }

  std::size_t count_;
  Weight within_;
  std::set<Entry> entries_;
  std::size_t bytes_ = 0;
};

}  // namespace mwis
