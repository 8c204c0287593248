#include "auto/local_search/best_set.hpp"

namespace mwis {

void BestSet::absorb(std::vector<std::uint8_t>& other, Stages& stages, Budget& budget) {
  stages.once([&] {
    // From here on, the flags mark the differences that no patch holds yet.
    for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) other[vertex] ^= inside_[vertex];
    seed_ = 0;
    return graph_.size();
  });
  stages.repeat([&] {
    if (patch_.empty()) {
      while (seed_ < graph_.size() && other[seed_] == 0) ++seed_;
      if (seed_ == graph_.size()) return false;
      other[seed_] = 0;
      patch_.push_back(seed_);
    }
    budget.spend(growPatch(other));
    return true;
  });
}

Work BestSet::growPatch(std::vector<std::uint8_t>& other) {
  const Vertex vertex = patch_[grown_++];
  gain_ += inside_[vertex] != 0 ? -graph_.weight(vertex) : graph_.weight(vertex);
  for (const Vertex neighbour : graph_.neighbours(vertex)) {
    if (other[neighbour] == 0) continue;
    other[neighbour] = 0;
    patch_.push_back(neighbour);
  }
  if (grown_ == patch_.size()) {
    if (gain_ >= 0) {
      for (const Vertex member : patch_) inside_[member] ^= 1;
      weight_ += gain_;
    }
    patch_.clear();
    grown_ = 0;
    gain_ = 0;
  }
  return 30 + 2 * Work{graph_.degree(vertex)};
}

Vertices BestSet::members() const {
  Vertices members;
  for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
    if (inside_[vertex] != 0) members.push_back(vertex);
  }
  return members;
}

}  // namespace mwis
