#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/builder/labels.hpp"
#include "formats/builder/warnings.hpp"

namespace mwis {

/// Which vertices exist, what they are called and in which order they stand. A format either
/// declares a count and uses ids, or lists its vertices, or merely names them in its edges.
class VertexTable {
 public:
  Vertex size() const { return named_ ? index_.size() : declared_; }

  /// Vertex i is called firstId + i.
  void declare(std::uint64_t count, Vertex firstId = 1);
  /// The vertex with this id, after declare(). Ids that turn out to count from 0 are accepted.
  Vertex numbered(std::uint64_t id) { return id > 0 && id < declared_ ? id - 1 : atEnds(id); }
  /// Gives all vertices other labels. Returns false and changes nothing if some are alike.
  bool rename(const std::vector<std::string>& labels);

  /// A new vertex, which keeps its place in the order.
  Vertex listed(std::string_view label);
  /// The vertex with this label, created if need be.
  Vertex named(std::string_view label);
  LabelIndex::Batch named(std::span<const std::string_view> labels);
  bool has(std::string_view label);

  const std::vector<std::string>& labels();
  /// Whether a header said how many there are.
  bool isCounted() const { return declared_ > 0; }

  /// Makes "7" of "7.0" where every label is a whole number, and unless `always` only where their
  /// spellings are mixed. Returns each vertex's new place, or nothing if no label changed.
  Vertices spellNumbersPlainly(bool always);

  /// Whether the vertices are only those that edges named, all by plain ids.
  bool isOpenRange() const;
  /// The count that would leave no gap in an open range, if it has any.
  std::optional<Vertex> fullRange() const;
  /// Adds the ids that no edge named, to make `count` vertices.
  void fillRange(std::uint64_t count, Warnings& warnings);

  /// Puts the vertices in their final order. Returns each one's new place, or nothing if none
  /// moved.
  Vertices settle(Warnings& warnings);
  Labels release() &&;

 private:
  Vertex atEnds(std::uint64_t id);
  void spellOut();
  Vertices reorder(const Vertices& order);

  Vertex declared_ = 0;
  Vertex firstId_ = 1;
  bool sawZero_ = false;
  bool sawLast_ = false;
  bool named_ = false;
  bool open_ = true;
  LabelIndex index_;
};

}  // namespace mwis
