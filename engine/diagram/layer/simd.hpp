#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "graph/vertex_set.hpp"

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace mwis {

/// A choice that compilers do not turn into a branch, for conditions that cannot be predicted.
template <class Integer>
Integer choose(bool condition, Integer ifTrue, Integer ifFalse) {
#if defined(__clang__)
  return __builtin_unpredictable(condition) ? ifTrue : ifFalse;
#else
  return ifFalse ^ ((ifTrue ^ ifFalse) & -static_cast<Integer>(condition));
#endif
}

/// 128-bit vectors. The compilers' vector extensions do all but gather the lanes' sign bits.
namespace simd {

using Words = Word __attribute__((vector_size(16)));
using Ints = std::int32_t __attribute__((vector_size(16)));
using Unsigneds = std::uint32_t __attribute__((vector_size(16)));

template <class Vector>
Vector load(const void* source) {
  Vector vector;
  std::memcpy(&vector, source, sizeof vector);
  return vector;
}

template <class Vector>
void store(void* target, Vector vector) {
  std::memcpy(target, &vector, sizeof vector);
}

/// The low (0) or high (1) halves of four 64-bit numbers. It may read half a number past them.
inline Ints loadHalves(const void* numbers, std::size_t half) {
  static_assert(std::endian::native == std::endian::little);
  const char* source = static_cast<const char*>(numbers) + half * sizeof(std::int32_t);
  return __builtin_shufflevector(load<Ints>(source), load<Ints>(source + sizeof(Ints)), 0, 2, 4, 6);
}

/// Bit i is the sign of lane i.
inline std::uint32_t signs(Ints lanes) {
#if defined(__wasm_simd128__)
  return wasm_i32x4_bitmask(lanes);
#elif defined(__SSE2__)
  return _mm_movemask_ps(_mm_castsi128_ps(__m128i(lanes)));
#else
  return (lanes[0] < 0) | (lanes[1] < 0) << 1 | (lanes[2] < 0) << 2 | (lanes[3] < 0) << 3;
#endif
}

/// For each four bits, the positions of those that are set.
inline constexpr auto kSetBits = [] {
  std::array<std::array<std::uint32_t, 4>, 16> table{};
  for (std::uint32_t bits = 0; bits < 16; ++bits) {
    for (std::uint32_t rest = bits, lane = 0; rest != 0; rest &= rest - 1) {
      table[bits][lane++] = std::countr_zero(rest);
    }
  }
  return table;
}();

/// Lists the positions whose lanes are negative, where `four(i)` gives lanes i to i + 3. It goes
/// on to a multiple of 16, and may write as many positions. Returns the end of the list.
template <class Four>
[[gnu::always_inline]] inline std::uint32_t* listNegative(std::uint32_t count, std::uint32_t* list,
                                                          Four four) {
  Unsigneds first{};
  for (std::size_t block = 0; block < count; block += 16) {
#pragma GCC unroll 4
    for (std::size_t offset = 0; offset < 16; offset += 4, first += 4) {
      const std::uint32_t bits = signs(four(block + offset));
      store(list, load<Unsigneds>(&kSetBits[bits]) + first);
      list += std::popcount(bits);
    }
  }
  return list;
}

}  // namespace simd
}  // namespace mwis
