#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "formats/builder/builder.hpp"

namespace mwis {

/// Where a table has its edges, as its caller has found out.
struct PairColumns {
  /// A space stands for any run of blanks.
  char delimiter = ',';
  std::size_t from = 0;
  std::size_t to = 1;
  /// The most cells that a row may have.
  std::size_t width = 2;
  /// Cells that are no labels.
  std::vector<std::string> reserved{};
};

struct Taken {
  std::size_t lines = 0;
  std::size_t bytes = 0;
};

/// Adds an edge for each line, up to the first that has anything unusual about it. This is only a
/// shortcut through a large table: what such a line means is left to the table's own reader.
Taken addPlainPairs(std::string_view text, const PairColumns& columns, Builder& builder);

}  // namespace mwis
