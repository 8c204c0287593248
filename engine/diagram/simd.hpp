#pragma once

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

template <class Vector>
Vector load(const void* source) {
  Vector vector;
  std::memcpy(&vector, source, sizeof vector);
  return vector;
}

/// Bit i is the sign of lane i, counting through the four vectors.
inline std::uint32_t signs(Ints a, Ints b, Ints c, Ints d) {
#if defined(__wasm_simd128__)
  return wasm_i8x16_bitmask(
      wasm_i8x16_narrow_i16x8(wasm_i16x8_narrow_i32x4(a, b), wasm_i16x8_narrow_i32x4(c, d)));
#elif defined(__SSE2__)
  return _mm_movemask_epi8(_mm_packs_epi16(_mm_packs_epi32(__m128i(a), __m128i(b)),
                                           _mm_packs_epi32(__m128i(c), __m128i(d))));
#else
  const Ints place = {1, 2, 4, 8};
  const Ints bits =
      ((a < 0) & place) | ((b < 0) & place << 4) | ((c < 0) & place << 8) | ((d < 0) & place << 12);
  return bits[0] | bits[1] | bits[2] | bits[3];
#endif
}

/// Every other one of the eight 32-bit numbers at `source`, from the first.
inline Ints loadAlternate(const void* source) {
  const auto* vectors = static_cast<const char*>(source);
  return __builtin_shufflevector(load<Ints>(vectors), load<Ints>(vectors + sizeof(Ints)), 0, 2, 4,
                                 6);
}

/// Gathers one bit from each of 16 words. It may read half a word past them.
inline std::uint32_t bitsAt(const Word* words, Vertex bit) {
  static_assert(std::endian::native == std::endian::little);
  using Unsigned = std::uint32_t __attribute__((vector_size(16)));
  const char* halves = reinterpret_cast<const char*>(words) + bit / 32 * 4;
  const auto four = [&](int first) {
    return Ints(Unsigned(loadAlternate(halves + first * sizeof(Word))) << (31 - bit % 32));
  };
  return signs(four(0), four(4), four(8), four(12));
}

}  // namespace simd
}  // namespace mwis
