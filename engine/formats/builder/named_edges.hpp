#pragma once

#include <array>
#include <span>
#include <string_view>

#include "formats/builder/builder.hpp"

namespace mwis {

/// Adds edges by the labels of their ends, a few dozen at a time, which lets the processor wait
/// for the memory of all their look-ups at once. The labels must live until flush().
class NamedEdges {
 public:
  explicit NamedEdges(Builder& builder) : builder_(builder) {}

  void add(std::string_view from, std::string_view to) {
    ends_[count_++] = from;
    ends_[count_++] = to;
    if (count_ == ends_.size()) flush();
  }

  void flush() {
    if (count_ == 0) return;
    const auto vertices = builder_.vertices().named(std::span(ends_.data(), count_));
    for (std::size_t at = 0; at < count_; at += 2)
      builder_.edges().add(vertices[at], vertices[at + 1]);
    count_ = 0;
  }

 private:
  Builder& builder_;
  std::array<std::string_view, LabelIndex::kBatch> ends_{};
  std::size_t count_ = 0;
};

}  // namespace mwis
