#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "graph/graph.hpp"

namespace mwis {

/// The number that a label spells in the one usual way, so 7 for "7" but nothing for "007".
std::optional<std::uint32_t> plainId(std::string_view label);

/// "7" for "7", "7.0" and "7e+00", and nothing for a label that is not a whole number.
std::optional<std::string> wholeNumber(std::string_view label);

/// The user's name for each vertex: `ids` where all are plain ids, and otherwise `names`.
struct Labels {
  std::vector<std::uint32_t> ids;
  std::vector<std::string> names;

  std::string operator[](Vertex vertex) const {
    return names.empty() ? std::to_string(ids[vertex]) : names[vertex];
  }
};

/// Distinct labels, numbered as they first appear.
class LabelIndex {
 public:
  Vertex size() const { return static_cast<Vertex>(names_.size()); }
  const std::vector<std::string>& names() const { return names_; }

  /// kNoVertex for a label that was never added.
  Vertex find(std::string_view label) const;
  /// The label's number, which is size() - 1 if it is new. Throws InputError past the limit.
  Vertex add(std::string_view label);

  static constexpr std::size_t kBatch = 128;
  using Batch = std::array<Vertex, kBatch>;
  /// As add() for each of at most kBatch labels, but faster.
  Batch addAll(std::span<const std::string_view> labels);

  Labels release() &&;

 private:
  std::size_t firstSlotOf(std::string_view label) const;
  std::size_t slotOf(std::string_view label) const;
  void growSlots();

  std::vector<std::string> names_;
  /// Small ids, by far the commonest labels, are looked up directly; the rest are hashed.
  Vertices bySmallId_;
  Vertices slots_ = Vertices(16, kNoVertex);
  std::size_t hashed_ = 0;
};

}  // namespace mwis
