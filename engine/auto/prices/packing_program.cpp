#include "auto/prices/packing_program.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mwis {
namespace {

constexpr std::size_t kChunk = 512;
/// A limit with no price and this much slack is dropped; it is found again if it breaks.
constexpr double kIdleSlack = 0.1;

/// max(value, 0) without a jump, which WebAssembly engines would make of a comparison.
double positive(double value) { return 0.5 * (value + std::abs(value)); }

}  // namespace

PackingProgram::PackingProgram(std::vector<double> weights)
    : weights_(std::move(weights)), amounts_(weights_.size(), 1) {}

PackingProgram PackingProgram::restrictedTo(const Vertices& kept) const {
  PackingProgram part({});
  Vertices renamed(size(), kNoVertex);
  for (const Vertex vertex : kept) {
    renamed[vertex] = part.size();
    part.weights_.push_back(weights_[vertex]);
    part.amounts_.push_back(amounts_[vertex]);
  }
  Vertices members;
  for (const Limit& limit : limits_) {
    members.clear();
    for (const Vertex member : membersOf(limit)) {
      if (renamed[member] != kNoVertex) members.push_back(renamed[member]);
    }
    if (members.size() > limit.most) part.addLimit(members, limit.most, limit.price);
  }
  return part;
}

void PackingProgram::addLimit(std::span<const Vertex> members, Vertex most, double price) {
  limits_.push_back({static_cast<std::uint32_t>(members_.size()),
                     static_cast<std::uint32_t>(members.size()), most, price});
  members_.insert(members_.end(), members.begin(), members.end());
}

void PackingProgram::index(Stages& stages, double stiffness) {
  stages.once([&] {
    springs_.clear();
    keptMembers_ = 0;
    starts_.assign(size() + 1, 0);
    steps_.assign(size(), 0);
    return size();
  });
  stages.each(limits_.size(),
              [&](std::size_t index) { return keepIfUsed(limits_[index], stiffness); });
  stages.once([&] {
    limits_.resize(springs_.size());
    members_.resize(keptMembers_);
    limitsOf_.resize(keptMembers_);
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (Vertex vertex = 0; vertex < size(); ++vertex) {
      steps_[vertex] = 1 / (steps_[vertex] + 1e-3 * weights_[vertex]);
    }
    return 4 * size() + keptMembers_;
  });
  stages.each(limits_.size(), [&](std::size_t index) {
    for (const Vertex member : membersOf(limits_[index])) limitsOf_[--starts_[member]] = index;
    return 5 + 3 * limits_[index].size;
  });
}

Work PackingProgram::keepIfUsed(Limit limit, double stiffness) {
  const auto members = membersOf(limit);
  double sum = 0;
  double weight = 0;
  for (const Vertex member : members) {
    sum += amounts_[member];
    weight += weights_[member];
  }
  if (limit.price == 0 && sum < limit.most - kIdleSlack) return 10 + 2 * Work{limit.size};
  const double rate = stiffness * weight / limit.size / limit.most;
  limit.start = keptMembers_;
  for (const Vertex member : members) {
    members_[keptMembers_++] = member;
    ++starts_[member];
    steps_[member] += rate;
  }
  limits_[springs_.size()] = limit;
  springs_.push_back({limit.price + rate * (sum - limit.most), rate});
  return 20 + 5 * Work{limit.size};
}

void PackingProgram::iterate(Stages& stages, std::size_t passes) {
  const std::size_t ofVertices = size() / kChunk + 1;
  const std::size_t chunks = ofVertices + limits_.size() / kChunk + 1;
  stages.each(passes * chunks, [&](std::size_t index) {
    const std::size_t chunk = index % chunks;
    if (chunk < ofVertices)
      return moveAmounts(chunk * kChunk, std::min<Vertex>((chunk + 1) * kChunk, size()));
    const std::size_t first = (chunk - ofVertices) * kChunk;
    return movePrices(first, std::min(first + kChunk, limits_.size()));
  });
}

Work PackingProgram::moveAmounts(Vertex first, Vertex last) {
  Spring* const springs = springs_.data();
  Work work = 0;
  for (Vertex vertex = first; vertex < last; ++vertex) {
    const std::span<const std::uint32_t> own(limitsOf_.data() + starts_[vertex],
                                             limitsOf_.data() + starts_[vertex + 1]);
    double profit = weights_[vertex];
    for (const std::uint32_t limit : own) profit -= positive(springs[limit].pressure);
    const double amount = std::clamp(amounts_[vertex] + steps_[vertex] * profit, 0.0, 1.0);
    work += 10 + static_cast<Work>(own.size());
    if (amount == amounts_[vertex]) continue;
    const double change = amount - amounts_[vertex];
    amounts_[vertex] = amount;
    for (const std::uint32_t limit : own) springs[limit].pressure += springs[limit].rate * change;
    work += 5 + static_cast<Work>(own.size());
  }
  return work;
}

Work PackingProgram::movePrices(std::size_t first, std::size_t last) {
  for (std::size_t index = first; index < last; ++index) {
    double& price = limits_[index].price;
    const double change = positive(springs_[index].pressure) - price;
    springs_[index].pressure += change;
    price += change;
  }
  return 10 + 2 * static_cast<Work>(last - first);
}

}  // namespace mwis
