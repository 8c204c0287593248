#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "formats/lines.hpp"

namespace mwis {

/// The shape of a text of bare numbers, which is all that tells such formats apart.
struct Survey {
  /// Measures the lines after the cursor's. It stops early, which spares a pass over a large
  /// file, once it has seen more rows or a larger id than the caller could accept.
  explicit Survey(Lines lines, std::uint64_t rowLimit = UINT64_MAX,
                  std::uint64_t idLimit = UINT64_MAX);

  /// Whether ids from 1, or ids from 0, would all fit this many vertices.
  bool fits(std::uint64_t vertices) const { return numbered && largestId + sawZero <= vertices; }

  /// Lines that are neither blank nor comments.
  std::uint64_t rows = 0;
  std::uint64_t blanks = 0;
  std::uint64_t fields = 0;
  std::size_t fewestColumns = SIZE_MAX;
  std::size_t mostColumns = 0;

  // Of the first two columns.
  bool numbered = true;
  bool sawZero = false;
  std::uint64_t largestId = 0;
};

/// A line's numbers, if it is at most four runs of digits and perhaps a comment; otherwise none.
std::vector<std::uint64_t> smallRow(std::string_view line);

}  // namespace mwis
