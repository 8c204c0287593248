#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace mwis {

/// Input that cannot be read, with a message fit to show to its owner.
struct InputError : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

inline constexpr std::uint32_t kMostVertices = 5'000'000;
inline constexpr std::uint32_t kMostEdges = 25'000'000;

/// Throws an InputError in which each {} of the message is replaced by the next detail.
[[noreturn]] void refuse(std::string_view message, std::string_view first = {},
                         std::string_view second = {});

void checkVertexLimit(std::uint64_t vertices);
void checkEdgeLimit(std::uint64_t edges);

/// A piece of input in quotation marks, cut short and without control characters.
std::string excerpt(std::string_view text);

}  // namespace mwis
