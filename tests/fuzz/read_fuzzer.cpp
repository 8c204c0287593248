#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string_view>
#include <utility>

#include "formats/read.hpp"
#include "formats/write.hpp"

namespace mwis {

namespace {

/// A few bytes can declare millions of vertices, which only makes a run slow.
constexpr Vertex kLargestBuilt = 2'000;

/// Whatever is accepted has to survive being written and read again.
void checkRoundTrip(const Instance& instance) {
  const Instance again = readInstance(writeDimacs(instance));
  const bool same = again.graph.weights() == instance.graph.weights() &&
                    again.graph.edgeCount() == instance.graph.edgeCount() &&
                    again.scale == instance.scale && again.loops == instance.loops;
  const std::size_t labels = instance.labels.ids.size() + instance.labels.names.size();
  if (!same || labels != instance.graph.size()) std::abort();
}

/// The content's length chooses the options, so that the seeds can be ordinary files.
void tryFormat(std::string_view content, std::string_view format) {
  BuildOptions options;
  if (content.size() % 7 == 1) options.round = content.size() % 4;
  if (content.size() % 7 == 2) options.vertices = content.size() % 20;
  if (content.size() % 7 == 3) options.weights = WeightRule::Mod100;

  Instance instance;
  try {
    Builder builder(options);
    readInto(builder, content, format);
    if (builder.vertices().size() > kLargestBuilt) return;
    instance = std::move(builder).finish();
  } catch (const InputError&) {
    return;
  }
  checkRoundTrip(instance);
}

}  // namespace

}  // namespace mwis

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::array kFormats{"dimacs",        "dimacs-binary", "pace",   "metis",
                                "matrix-market", "edge-list",     "graph6", "pajek"};
  const std::string_view content(reinterpret_cast<const char*>(data), size);
  mwis::tryFormat(content, mwis::detectFormat(content));
  mwis::tryFormat(content, kFormats[size % kFormats.size()]);
  return 0;
}
