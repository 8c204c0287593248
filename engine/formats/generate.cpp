#include "formats/generate.hpp"

#include <cmath>
#include <utility>
#include <vector>

#include "graph/random.hpp"

namespace mwis {

namespace {

/// Draws how many pairs to pass over before the next edge. It multiplies where the usual formula
/// takes logarithms, whose last bit differs between libraries.
class Gaps {
 public:
  explicit Gaps(double density) {
    constexpr std::size_t kBits = 48;  // Enough to pass over all pairs at once.
    for (double miss = 1 - density; miss > 0x1p-53 && misses_.size() < kBits; miss *= miss) {
      misses_.push_back(miss);
    }
  }

  std::uint64_t draw(Random& random) const {
    const double threshold = static_cast<double>(random.next() >> 11) * 0x1p-53;
    std::uint64_t gap = 0;
    double chance = 1;
    for (std::size_t bit = misses_.size(); bit-- > 0;) {
      if (chance * misses_[bit] <= threshold) continue;
      chance *= misses_[bit];
      gap |= std::uint64_t{1} << bit;
    }
    return gap;
  }

 private:
  /// The chance that 2^i pairs in a row are not edges.
  std::vector<double> misses_;
};

void drawEachPair(Vertex size, double density, Random& random, EdgeTable& edges) {
  const Gaps gaps(density);
  std::uint64_t column = gaps.draw(random);
  for (Vertex row = 1; row < size; column -= row++) {
    for (; column < row; column += 1 + gaps.draw(random)) edges.add(column, row);
  }
}

void drawWithRepeats(Vertex size, std::uint64_t count, Random& random, EdgeTable& edges) {
  for (; count > 0; --count) {
    const Vertex from = random.below(size);
    const Vertex other = random.below(size - 1);
    edges.add(from, other + (other >= from));
  }
}

}  // namespace

Instance generate(const GenerateOptions& options) {
  if (!(options.density >= 0 && options.density <= 1)) refuse("the density must be from 0 to 1");
  Builder builder({.weights = options.weights});
  builder.vertices().declare(options.vertices);
  const Vertex size = builder.vertices().size();
  const std::uint64_t count = std::llround(options.density * size * (size - 1.0) / 2);
  checkEdgeLimit(count);

  Random random(options.seed);
  if (options.model == RandomModel::Gnp) {
    drawEachPair(size, options.density, random, builder.edges());
  } else {
    drawWithRepeats(size, count, random, builder.edges());
  }
  Instance instance = std::move(builder).finish();
  instance.warnings = {};  // The paper's model repeats edges on purpose.
  return instance;
}

}  // namespace mwis
