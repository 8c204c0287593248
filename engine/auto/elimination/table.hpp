#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <memory>

#include "graph/graph.hpp"
#include "search/reservation.hpp"

namespace mwis {

/// Two wider layers would not fit WebAssembly's memory.
inline constexpr std::size_t kWidestSeparator = 25;
/// Wider layers run at the speed of main memory.
inline constexpr std::size_t kWidestCachedSeparator = 20;

/// A layer of an exact diagram, as an array indexed by state, so that it needs no hashing. Bit i
/// of a state says that separator[i] is kept for later use; the entry is the best value so far.
template <typename Value>
struct Table {
  /// The values start unset.
  Table(Vertices vertices, Context& context)
      : separator(std::move(vertices)),
        memory(context, size() * sizeof(Value)),
        values(new Value[size()]) {}

  std::size_t size() const { return std::size_t{1} << separator.size(); }

  /// In decreasing order, so that the next vertex to be decided has the top bit.
  Vertices separator;
  Reservation memory;
  std::unique_ptr<Value[]> values;
};

/// States are handled in blocks that differ only in their low bits.
inline constexpr std::size_t kBlockBits = 6;
inline constexpr std::size_t kBlockSize = std::size_t{1} << kBlockBits;

/// Maps the states of a separator to those of a part of it.
class Projection {
 public:
  Projection(const Vertices& whole, const Vertices& part) {
    std::size_t matched = 0;
    for (std::size_t bit = 0; bit < whole.size(); ++bit) {
      const bool shared = matched < part.size() && part[matched] == whole[bit];
      strides_[bit] = shared ? std::uint32_t{1} << matched++ : 0;
    }
    for (std::size_t state = 1; state < kBlockSize; ++state) {
      withinBlock[state] = withinBlock[state & (state - 1)] + strides_[std::countr_zero(state)];
    }
  }

  std::size_t ofBlock(std::size_t block) const {
    std::size_t state = 0;
    for (; block != 0; block &= block - 1) state += strides_[kBlockBits + std::countr_zero(block)];
    return state;
  }

  std::array<std::uint32_t, kBlockSize> withinBlock{};

 private:
  std::array<std::uint32_t, 32> strides_{};
};

}  // namespace mwis
