#pragma once

#include <memory>
#include <span>
#include <string_view>

namespace mwis {

class Ordering;
struct OrderingSetup;

struct OrderingEntry {
  std::string_view name;
  std::string_view description;
  std::unique_ptr<Ordering> (*make)(const OrderingSetup&);
};

/// Every strategy but "auto", the paper's seven first.
std::span<const OrderingEntry> orderings();

/// Throws std::invalid_argument for an unknown name.
const OrderingEntry& orderingNamed(std::string_view name);

}  // namespace mwis
