#include "formats/builder/text.hpp"

namespace mwis {

bool isKeyword(std::string_view text, std::initializer_list<std::string_view> keywords) {
  return std::any_of(keywords.begin(), keywords.end(), [&](std::string_view keyword) {
    return std::equal(text.begin(), text.end(), keyword.begin(), keyword.end(),
                      [](char given, char wanted) { return lowerCase(given) == wanted; });
  });
}

}  // namespace mwis
