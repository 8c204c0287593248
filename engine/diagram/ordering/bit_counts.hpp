#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "diagram/layer/simd.hpp"
#include "diagram/ordering/candidates.hpp"
#include "diagram/ordering/ordering.hpp"

namespace mwis {

/// A count below 2^Planes for each of 128 positions, sliced into bits: plane i holds bit i of
/// every count. So one vector instruction works on all the counts.
template <int Planes>
class BitCounts {
  using Words = simd::Words;

 public:
  /// Counts the set bits of vectors that lie `stride` words apart. It reads on to a multiple of 8.
  BitCounts(const Word* words, std::size_t stride, std::size_t vectors) {
    for (std::size_t done = 0; done < vectors; done += 8, words += 8 * stride) {
      const auto addTwo = [&](std::size_t first) {
        return add(0, simd::load<Words>(words + first * stride),
                   simd::load<Words>(words + (first + 1) * stride));
      };
      const auto addFour = [&](std::size_t first) {
        const Words carry = addTwo(first);
        return add(1, carry, addTwo(first + 2));
      };
      const Words half = addFour(0);
      Words carry = add(2, half, addFour(4));
      for (int plane = 3; plane < Planes; ++plane) carry = add(plane, carry, Words{});
    }
  }
  BitCounts() = default;

  /// Where each vector held two states, gives both halves the sum of their counts.
  void addHalves() {
    Words carry{};
    for (int plane = 0; plane < Planes; ++plane) {
      carry = add(plane, __builtin_shufflevector(planes_[plane], planes_[plane], 1, 0), carry);
    }
  }

  /// From the highest plane down, keeps the candidates with a 0 there if any has one.
  Scored lowest(Candidates::Part part) const {
    std::uint32_t count = 0;
    for (int plane = Planes - 1; plane >= 0; --plane) {
      const Word zeros = part.bits & ~(part.word % 2 == 0 ? planes_[plane][0] : planes_[plane][1]);
      count = 2 * count + (zeros == 0);
      part.bits = choose(zeros == 0, part.bits, zeros);
    }
    return {static_cast<Vertex>(part.word * kWordBits + std::countr_zero(part.bits)),
            static_cast<double>(count)};
  }

  /// The counts of one word's vertices, as a function from a bit's position to an ordinary number.
  auto unsliced(std::size_t word) const {
    constexpr Word kLowestOfEachByte = 0x0101010101010101;
    // Byte i of digits[d][j] is digit d, in base 256, of the count at position 8i + j.
    std::array<std::array<Word, 8>, (Planes + 7) / 8> digits{};
    for (int plane = 0; plane < Planes; ++plane) {
      const Word bits = word % 2 == 0 ? planes_[plane][0] : planes_[plane][1];
      for (int shift = 0; shift < 8; ++shift) {
        digits[plane / 8][shift] |= (bits >> shift & kLowestOfEachByte) << plane % 8;
      }
    }
    return [digits](Vertex bit) {
      std::int32_t count = 0;
      for (std::size_t digit = 0; digit < digits.size(); ++digit) {
        count |= static_cast<std::uint8_t>(digits[digit][bit % 8] >> (bit & ~7U)) << 8 * digit;
      }
      return count;
    };
  }

 private:
  /// Adds two bits to a plane in every position, and returns the carry.
  Words add(int plane, Words first, Words second) {
    const Words odd = planes_[plane] ^ first;
    const Words carry = (planes_[plane] & first) | (odd & second);
    planes_[plane] = odd ^ second;
    return carry;
  }

  Words planes_[Planes] = {};
};

}  // namespace mwis
