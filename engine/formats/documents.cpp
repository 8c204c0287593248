#include "formats/readers.hpp"
#include "formats/survey.hpp"

namespace mwis {

namespace {

constexpr int kRowsToJudge = 30;

std::string_view firstText(Lines lines) {
  return lines.nextContent() ? Fields(lines.line()).rest() : std::string_view();
}

/// Whether the line has cells that splitting at spaces would get wrong, or names between commas.
bool needsTableReader(std::string_view line) {
  line = Fields(line).rest();
  // NetworkX writes some labels as tuples, and an edge's data as a dictionary.
  if (line.starts_with('(') && (line.ends_with(')') || line.find(") (") != line.npos)) return false;
  line = line.substr(0, line.find('{'));
  line = line.substr(0, std::min(line.find(" #"), line.find(" %")));
  line = line.substr(0, line.find_last_not_of(" \t") + 1);
  if (line.find_first_of(";|") != std::string_view::npos) return true;
  if (line.find_first_of(",\t") == std::string_view::npos) return false;
  Fields fields(line, true);
  const bool ids = allDigits(fields.next()) && allDigits(fields.next());
  return !ids || line.starts_with(',') || line.find(",,") < line.find_last_not_of(',');
}

}  // namespace

bool isJson(Lines lines) {
  // JSON has no comments, but its reader is the one to say so.
  while (firstText(lines).starts_with("//")) lines.nextContent();
  const std::string_view text = firstText(lines);
  return text.starts_with('{') || text.starts_with('[');
}

bool isTable(Lines lines) {
  int rows = 0;
  int tabular = 0;
  bool needed = false;
  for (; rows < kRowsToJudge && lines.nextContent(); ++rows) {
    const bool needs = needsTableReader(lines.line());
    const bool separated = lines.line().find_first_of(",\t") != std::string_view::npos;
    needed = needed || needs;
    tabular += needs || separated;
  }
  return needed && tabular * 2 > rows;
}

bool isAdjacencyMatrix(Lines lines) {
  const Lines start = lines;
  std::size_t columns = 0;
  bool bits = true;
  bool zeros = false;
  // The third row, because a title or labels may come first; or the last of a smaller matrix.
  for (int row = 0; row < 3 && lines.nextContent(); ++row) {
    columns = 0;
    bits = true;
    for (Fields fields(lines.line(), true); !fields.empty(); ++columns) {
      const std::string_view entry = fields.next();
      if (columns > 0 && !isDecimal(entry) && row == 2) return false;
      zeros = zeros || isZero(entry);
      bits = bits && (entry == "1" || isZero(entry));
    }
  }
  if (columns < 2 || !(zeros || bits || columns > 8)) return false;
  if (bits && columns > 3) return true;
  const Survey all(start, columns + 2);
  if (columns == 2) return all.rows == 2 && all.fields == 4 && all.fits(2);
  // Three edges and a heading have the shape of a small matrix, but more ids than 0 and 1.
  Lines below = start;
  below.nextContent();
  const std::uint64_t slack = columns > 4 || Survey(below, columns).fits(2) ? 2 : 0;
  return all.mostColumns == columns && all.rows >= columns && all.rows <= columns + slack;
}

}  // namespace mwis
