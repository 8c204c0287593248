#include "formats/builder/input_error.hpp"

#include <algorithm>

namespace mwis {

void refuse(std::string_view message, std::string_view first, std::string_view second) {
  std::string text;
  for (const std::string_view detail : {first, second}) {
    const auto gap = message.find("{}");
    if (gap == std::string_view::npos) break;
    text.append(message.substr(0, gap)).append(detail);
    message.remove_prefix(gap + 2);
  }
  throw InputError(text.append(message));
}

void checkVertexLimit(std::uint64_t vertices) {
  if (vertices > kMostVertices) refuse("the graph is past the limit of 5 million vertices");
}

void checkEdgeLimit(std::uint64_t edges) {
  if (edges > kMostEdges) refuse("the graph is past the limit of 25 million edges");
}

std::string excerpt(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 48);
  const auto insideCharacter = [&] { return (text[length] & 0xC0) == 0x80; };
  while (length > 0 && length < text.size() && insideCharacter()) --length;

  std::string shown = "\"";
  for (const unsigned char byte : text.substr(0, length)) {
    shown += static_cast<char>(byte < ' ' ? ' ' : byte);
  }
  return shown.append(length < text.size() ? "...\"" : "\"");
}

}  // namespace mwis
