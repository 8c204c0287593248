#include "formats/builder/warnings.hpp"

namespace mwis {

std::string counted(std::uint64_t count, std::string_view one, std::string_view many) {
  return std::to_string(count).append(" ").append(count == 1 ? one : many);
}

void Warnings::add(std::string_view text) { texts_.emplace_back(text); }

void Warnings::add(std::uint64_t count, std::string_view one, std::string_view many,
                   std::string_view ending) {
  if (count > 0) add(counted(count, one, many).append(ending));
}

}  // namespace mwis
