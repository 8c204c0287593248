#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace mwis {

/// "1 edge" or "2 edges", from ("edge", "edges").
std::string counted(std::uint64_t count, std::string_view one, std::string_view many);

/// What was repaired or guessed while a graph was read.
class Warnings {
 public:
  void add(std::string_view text);
  /// Adds nothing for a count of 0.
  void add(std::uint64_t count, std::string_view one, std::string_view many,
           std::string_view ending = {});

  const std::vector<std::string>& all() const { return texts_; }

 private:
  std::vector<std::string> texts_;
};

}  // namespace mwis
