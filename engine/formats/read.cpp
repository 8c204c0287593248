#include "formats/read.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "formats/readers.hpp"

namespace mwis {

namespace {

struct Format {
  std::string_view name;
  bool (*recognise)(Lines);
  void (*read)(Lines&, Builder&);
};

/// In the order they are tried: formats with a mark of their own, then those known by shape.
constexpr std::array<Format, 13> kFormats{{
    {"dimacs-binary", isDimacsBinary, readDimacsBinary},
    {"graph6", isGraph6, readGraph6},
    {"sparse6", isSparse6, readGraph6},
    {"json", isJson, nullptr},
    {"matrix-market", hasMatrixMarketBanner, readMatrixMarket},
    {"pajek", isPajek, readPajek},
    {"pace", isPace, readPace},
    {"dimacs", isDimacs, readDimacs},
    {"metis", isMetis, readMetis},
    {"csv", isAdjacencyMatrix, nullptr},
    {"matrix-market", isBareMatrixMarket, readMatrixMarket},
    {"csv", isTable, nullptr},
    {"edge-list", isEdgeList, readEdgeList},
}};

bool isBinary(std::string_view content) {
  // Old editors pad a text with null characters, or end it with Ctrl-Z.
  const auto end = content.find_last_not_of(std::string_view("\0\x1a", 2)) + 1;
  const std::string_view start = content.substr(0, std::min<std::size_t>(end, 4096));
  const std::size_t controls =
      std::count_if(start.begin(), start.end(), [](unsigned char byte) { return byte < 7; });
  return controls > 1 + start.size() / 100;
}

}  // namespace

std::string_view detectFormat(std::string_view content) {
  const bool binary = isBinary(content);
  for (const Format& format : kFormats) {
    if (binary && format.read != readDimacsBinary) continue;
    if (format.recognise(Lines(content))) return format.name;
  }
  return {};
}

void readInto(Builder& builder, std::string_view content, std::string_view format) {
  const auto known = std::find_if(kFormats.begin(), kFormats.end(),
                                  [&](const Format& each) { return each.name == format; });
  if (known == kFormats.end()) refuse("the format is not recognised");
  if (known->read == nullptr) refuse("the engine has no reader for the format {}", format);

  Lines lines(content);
  try {
    known->read(lines, builder);
  } catch (const InputError& error) {
    if (lines.number() == 0) throw;
    const bool truncated = lines.cutOff() && std::string_view(error.what()).ends_with("missing");
    refuse(truncated ? "line {}: {}; the file may be truncated" : "line {}: {}",
           std::to_string(lines.number()), error.what());
  }
}

Instance readInstance(std::string_view content, const BuildOptions& options) {
  Builder builder(options);
  readInto(builder, content, detectFormat(content));
  return std::move(builder).finish();
}

}  // namespace mwis
