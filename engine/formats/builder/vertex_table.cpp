#include "formats/builder/vertex_table.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "formats/builder/input_error.hpp"
#include "formats/builder/text.hpp"

namespace mwis {

namespace {

std::uint64_t largestId(const LabelIndex& index) {
  std::uint32_t largest = 0;
  for (const std::string& name : index.names()) {
    largest = std::max(largest, plainId(name).value_or(0));
  }
  return largest;
}

/// The vertices by ascending id, or nothing if some label is not an integer.
Vertices byId(const std::vector<std::string>& names) {
  std::vector<std::pair<std::uint64_t, Vertex>> keyed;
  for (const std::string& name : names) {
    const auto id = parseNatural(name);
    if (!id) return {};
    keyed.emplace_back(*id, keyed.size());
  }
  if (std::is_sorted(keyed.begin(), keyed.end())) return {};
  std::sort(keyed.begin(), keyed.end());
  Vertices order;
  for (const auto& [id, vertex] : keyed) order.push_back(vertex);
  return order;
}

}  // namespace

void VertexTable::declare(std::uint64_t count, Vertex firstId) {
  checkVertexLimit(count);
  declared_ = static_cast<Vertex>(count);
  firstId_ = firstId;
  open_ = false;
}

// A file uses id 0 or the last id but never both, so they share a place until settle().
Vertex VertexTable::atEnds(std::uint64_t id) {
  if (id > declared_ || declared_ == 0) {
    refuse("vertex {} is out of range: the header declares {}", std::to_string(id),
           counted(declared_, "vertex", "vertices"));
  }
  (id == 0 ? sawZero_ : sawLast_) = true;
  if (sawZero_ && sawLast_) {
    refuse("the ids run from 0 to {}, but the header declares only {}", std::to_string(declared_),
           counted(declared_, "vertex", "vertices"));
  }
  return declared_ - 1;
}

bool VertexTable::rename(const std::vector<std::string>& labels) {
  LabelIndex renamed;
  for (const std::string& label : labels) renamed.add(label);
  if (renamed.size() != size()) return false;
  index_ = std::move(renamed);
  named_ = true;
  return true;
}

Vertex VertexTable::listed(std::string_view label) {
  if (has(label)) refuse("the vertex {} is listed twice", excerpt(label));
  open_ = false;
  return index_.add(label);
}

Vertex VertexTable::named(std::string_view label) {
  spellOut();
  return index_.add(label);
}

LabelIndex::Batch VertexTable::named(std::span<const std::string_view> labels) {
  spellOut();
  return index_.addAll(labels);
}

bool VertexTable::has(std::string_view label) {
  spellOut();
  return index_.find(label) != kNoVertex;
}

const std::vector<std::string>& VertexTable::labels() {
  spellOut();
  return index_.names();
}

Vertices VertexTable::spellNumbersPlainly(bool always) {
  const auto& names = index_.names();
  if ((!open_ && !always) || std::all_of(names.begin(), names.end(), allDigits)) return {};
  LabelIndex plain;
  Vertices places;
  Vertex changed = 0;
  for (const std::string& name : names) {
    const auto number = wholeNumber(name);
    if (!number) return {};
    changed += *number != name;
    places.push_back(plain.add(*number));
  }
  const bool merged = plain.size() < size();
  if (changed == 0 || (merged && !open_) || !(always || merged || changed < size())) return {};
  index_ = std::move(plain);
  return places;
}

void VertexTable::spellOut() {
  if (named_) return;
  named_ = true;
  for (Vertex vertex = 0; vertex < declared_; ++vertex) {
    index_.add(std::to_string(firstId_ + vertex));
  }
}

bool VertexTable::isOpenRange() const {
  const auto& names = index_.names();
  return open_ && std::all_of(names.begin(), names.end(),
                              [](const std::string& name) { return plainId(name).has_value(); });
}

std::optional<Vertex> VertexTable::fullRange() const {
  if (!isOpenRange()) return std::nullopt;
  const std::uint64_t count = largestId(index_) + (index_.find("0") != kNoVertex);
  if (count == size() || count > kMostVertices) return std::nullopt;
  return static_cast<Vertex>(count);
}

void VertexTable::fillRange(std::uint64_t count, Warnings& warnings) {
  checkVertexLimit(count);
  const Vertex first = has("0") ? 0 : 1;
  const std::uint64_t largest = largestId(index_);
  if (size() > 0 && largest >= first + count) {
    refuse("the file has ids from {}, too many for {}",
           std::to_string(first) + " to " + std::to_string(largest),
           counted(count, "vertex", "vertices"));
  }
  if (first == 1 && largest < count) {
    warnings.add("no edge names 0 or " + std::to_string(count) +
                 ", so the ids were taken to count from 1");
  }
  for (Vertex offset = 0; offset < count; ++offset) index_.add(std::to_string(first + offset));
}

Vertices VertexTable::settle(Warnings& warnings) {
  if (open_) return reorder(byId(index_.names()));
  if (!std::exchange(sawZero_, false)) return {};
  warnings.add("the ids count from 0, where the format counts from 1; they were read as typed");
  firstId_ = 0;
  Vertices order(declared_);
  order.front() = declared_ - 1;
  std::iota(order.begin() + 1, order.end(), 0);
  return reorder(order);
}

Vertices VertexTable::reorder(const Vertices& order) {
  Vertices places(order.size());
  for (Vertex place = 0; place < order.size(); ++place) places[order[place]] = place;
  if (named_ && !order.empty()) {
    LabelIndex reordered;
    for (const Vertex vertex : order) reordered.add(index_.names()[vertex]);
    index_ = std::move(reordered);
  }
  return places;
}

Labels VertexTable::release() && {
  if (named_) return std::move(index_).release();
  Labels labels;
  labels.ids.resize(declared_);
  std::iota(labels.ids.begin(), labels.ids.end(), firstId_);
  return labels;
}

}  // namespace mwis
