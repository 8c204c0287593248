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

/// As plainId(), up to the most vertices. Every end of every edge comes through here.
inline std::optional<std::uint32_t> smallId(std::string_view label) {
  if (label.empty() || label.size() > 7 || (label.front() == '0' && label.size() > 1))
    return std::nullopt;
  std::uint32_t id = 0;
  for (const char character : label) {
    if (!isDigit(character)) return std::nullopt;
    id = id * 10 + (character - '0');
  }
  if (id > kMostVertices) return std::nullopt;
  return id;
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

// Look-ups miss the cache. WebAssembly cannot prefetch, but the loads of a tight loop overlap too.
LabelIndex::Batch LabelIndex::addAll(std::span<const std::string_view> labels) {
  static constexpr Vertex kUnknown = kNoVertex;
  std::array<const Vertex*, kBatch> places{};
  std::array<bool, kBatch> hashed{};
  Batch found{};
  const std::size_t count = labels.size();
  for (std::size_t at = 0; at < count; ++at) {
    const auto id = smallId(labels[at]);
    hashed[at] = !id;
    places[at] = !id                       ? &slots_[firstSlotOf(labels[at])]
                 : *id < bySmallId_.size() ? &bySmallId_[*id]
                                           : &kUnknown;
  }
  for (std::size_t at = 0; at < count; ++at) found[at] = *places[at];
  std::array<std::string_view, kBatch> names{};
  for (std::size_t at = 0; at < count; ++at) {
    if (hashed[at] && found[at] != kNoVertex) names[at] = names_[found[at]];
  }
  for (std::size_t at = 0; at < count; ++at) {
    if (hashed[at] && names[at] != labels[at]) found[at] = kNoVertex;
  }
  for (std::size_t at = 0; at < count; ++at) {
    if (found[at] == kNoVertex) found[at] = add(labels[at]);
  }
  return found;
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

std::size_t LabelIndex::firstSlotOf(std::string_view label) const {
  return std::hash<std::string_view>{}(label) & (slots_.size() - 1);
}

std::size_t LabelIndex::slotOf(std::string_view label) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = firstSlotOf(label);
  while (slots_[slot] != kNoVertex && names_[slots_[slot]] != label) slot = (slot + 1) & mask;
  return slot;
}

void LabelIndex::growSlots() {
  slots_.assign(slots_.size() * 4, kNoVertex);
  for (Vertex vertex = 0; vertex < size(); ++vertex) {
    if (!smallId(names_[vertex])) slots_[slotOf(names_[vertex])] = vertex;
  }
}

}  // namespace mwis
