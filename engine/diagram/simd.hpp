#pragma once

#include <cstdint>
#include <cstring>

#include "graph/vertex_set.hpp"

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

/// 128-bit vectors. The compilers' vector extensions do all but gather the lanes' sign bits.
namespace mwis::simd {

using Words = Word __attribute__((vector_size(16)));
using Halves = std::int32_t __attribute__((vector_size(16)));
using Shorts = std::int16_t __attribute__((vector_size(16)));

template <class Vector>
Vector load(const void* source) {
  Vector vector;
  std::memcpy(&vector, source, sizeof vector);
  return vector;
}

/// Bit i is the sign of lane i, counting on from the first vector into the second.
inline std::uint32_t signs(Shorts first, Shorts second) {
#if defined(__wasm_simd128__)
  return wasm_i8x16_bitmask(wasm_i8x16_narrow_i16x8(v128_t(first), v128_t(second)));
#elif defined(__SSE2__)
  return _mm_movemask_epi8(_mm_packs_epi16(__m128i(first), __m128i(second)));
#else
  std::uint32_t bits = 0;
  for (int lane = 0; lane < 8; ++lane)
    bits |= ((first[lane] < 0) | (second[lane] < 0) << 8) << lane;
  return bits;
#endif
}

/// Lanes of half the width with the same signs.
inline Shorts narrow(Halves first, Halves second) {
#if defined(__wasm_simd128__)
  return Shorts(wasm_i16x8_narrow_i32x4(v128_t(first), v128_t(second)));
#elif defined(__SSE2__)
  return Shorts(_mm_packs_epi32(__m128i(first), __m128i(second)));
#else
  return __builtin_convertvector(
      __builtin_shufflevector(first >> 16, second >> 16, 0, 1, 2, 3, 4, 5, 6, 7), Shorts);
#endif
}

}  // namespace mwis::simd
