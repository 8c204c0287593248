#include "formats/builder/labels.hpp"

#include <cmath>
#include <cstdlib>
#include <functional>
#include <limits>
#include <utility>

#include "formats/builder/decimal.hpp"
#include "formats/builder/input_error.hpp"
#include "formats/builder/text.hpp"

namespace mwis {

namespace {

std::optional<std::uint32_t> smallId(std::string_view label) {
  const auto id = plainId(label);
  return id && *id <= kMostVertices ? id : std::nullopt;
}

}  // namespace

std::optional<std::uint32_t> plainId(std::string_view label) {
  const auto value = parseNatural(label);
  if (!value || *value > std::numeric_limits<std::uint32_t>::max()) return std::nullopt;
  if (label.size() > 1 && label.front() == '0') return std::nullopt;
  return static_cast<std::uint32_t>(*value);
}

std::optional<std::string> wholeNumber(std::string_view label) {
  if (allDigits(label.substr(label.starts_with('-')))) return std::string(label);
  // Without its sign, an exponent may well be part of a name, as in room 1E3.
  const auto mark = label.find_first_of("eE");
  if (!isDecimal(label) || (mark != label.npos && !label.substr(mark + 1).starts_with('+'))) {
    return std::nullopt;
  }
  const double value = std::strtod(std::string(label).c_str(), nullptr);
  if (std::abs(value) >= 0x1p53 || value != std::floor(value)) return std::nullopt;
  return std::to_string(static_cast<std::int64_t>(value));
}

Vertex LabelIndex::find(std::string_view label) const {
  if (const auto id = smallId(label)) return *id < bySmallId_.size() ? bySmallId_[*id] : kNoVertex;
  return slots_[slotOf(label)];
}

Vertex LabelIndex::add(std::string_view label) {
  if (const Vertex known = find(label); known != kNoVertex) return known;
  if (label.find('\0') != std::string_view::npos) refuse("a label holds a null character");
  const Vertex vertex = size();
  checkVertexLimit(vertex + 1);
  names_.emplace_back(label);

  if (const auto id = smallId(label)) {
    if (*id >= bySmallId_.size()) bySmallId_.resize(*id + 1, kNoVertex);
    bySmallId_[*id] = vertex;
  } else {
    slots_[slotOf(label)] = vertex;
    if (++hashed_ * 2 > slots_.size()) growSlots();
  }
  return vertex;
}

Labels LabelIndex::release() && {
  Labels labels;
  for (const std::string& name : names_) {
    const auto id = plainId(name);
    if (!id) return {{}, std::move(names_)};
    labels.ids.push_back(*id);
  }
  return labels;
}

std::size_t LabelIndex::slotOf(std::string_view label) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = std::hash<std::string_view>{}(label)&mask;
  while (slots_[slot] != kNoVertex && names_[slots_[slot]] != label) slot = (slot + 1) & mask;
  return slot;
}

void LabelIndex::growSlots() {
  for (const Vertex vertex : std::exchange(slots_, Vertices(slots_.size() * 4, kNoVertex))) {
    if (vertex != kNoVertex) slots_[slotOf(names_[vertex])] = vertex;
  }
}

}  // namespace mwis
