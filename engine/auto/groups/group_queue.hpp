#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

#include "graph/graph.hpp"

namespace mwis {

/// Groups in a heap, by how often they have lately been part of a conflict.
class GroupQueue {
 public:
  explicit GroupQueue(Vertex count) : activities_(count, 1), heap_(count), places_(count) {
    std::iota(heap_.begin(), heap_.end(), 0);
    places_ = heap_;
  }

  /// The most active is first, and the next few are among the most active.
  std::span<const Vertex> heap() const { return heap_; }
  double activity(Vertex group) const { return activities_[group]; }

  void insert(Vertex group) {
    if (places_[group] != kNoVertex) return;
    heap_.push_back(group);
    rise(group, heap_.size() - 1);
  }

  void pop() {
    const Vertex last = heap_.back();
    std::size_t place = 0;
    places_[heap_[0]] = kNoVertex;
    heap_.pop_back();
    if (heap_.empty()) return;
    for (std::size_t child = 1; child < heap_.size(); child = 2 * place + 1) {
      child += child + 1 < heap_.size() && activity(heap_[child + 1]) > activity(heap_[child]);
      places_[heap_[place] = heap_[child]] = place;
      place = child;
    }
    rise(last, place);
  }

  void blame(Vertex group) {
    activities_[group] += increment_;
    if (places_[group] != kNoVertex) rise(group, places_[group]);
  }

  /// Makes later blame count for more.
  void age(double factor) {
    if ((increment_ *= factor) < 1e100) return;
    for (double& activity : activities_) activity = activity * 1e-100 + 1e-200;
    increment_ *= 1e-100;
  }

 private:
  void rise(Vertex group, std::size_t place) {
    for (; place > 0 && activity(heap_[(place - 1) / 2]) < activity(group);
         place = (place - 1) / 2) {
      places_[heap_[place] = heap_[(place - 1) / 2]] = place;
    }
    places_[heap_[place] = group] = place;
  }

  std::vector<double> activities_;
  Vertices heap_;
  Vertices places_;
  double increment_ = 1;
};

}  // namespace mwis
