#include "formats/survey.hpp"

#include <algorithm>

namespace mwis {

Survey::Survey(Lines lines, std::uint64_t rowLimit, std::uint64_t idLimit) {
  while (rows <= rowLimit && largestId <= idLimit && lines.next()) {
    Fields row(lines.line(), true);
    blanks += row.empty();
    std::size_t columns = 0;
    for (; !row.empty() && !row.isComment(); ++columns) {
      const std::string_view word = row.next();
      if (columns >= 2) continue;
      const auto id = parseNatural(word);
      numbered = numbered && id;
      sawZero = sawZero || id == 0;
      largestId = std::max(largestId, id.value_or(0));
    }
    if (columns == 0) continue;
    ++rows;
    fields += columns;
    fewestColumns = std::min(fewestColumns, columns);
    mostColumns = std::max(mostColumns, columns);
  }
}

std::vector<std::uint64_t> smallRow(std::string_view line) {
  std::vector<std::uint64_t> numbers;
  for (Fields row(line, true); !row.empty() && !row.isComment();) {
    const auto number = parseNatural(row.next());
    if (!number || numbers.size() == 4) return {};
    numbers.push_back(*number);
  }
  return numbers;
}

}  // namespace mwis
