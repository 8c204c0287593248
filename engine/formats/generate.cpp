#include "formats/generate.hpp"

#include <array>
#include <string>
#include <utility>

#include "formats/generate_edges.hpp"

namespace mwis {

namespace {

void drawEdges(RandomModel model, Vertex size, double density, Random& random, EdgeTable& edges) {
  if (model != RandomModel::Grid) checkEdgeLimit(edgesAt(size, density));
  switch (model) {
    case RandomModel::Gnp:
      return drawEachPair(size, density, random, edges);
    case RandomModel::Paper:
      return drawWithRepeats(size, density, random, edges);
    case RandomModel::Geometric:
      return drawGeometric(size, density, random, edges);
    case RandomModel::Grid:
      return drawGrid(size, edges);
    case RandomModel::Regular:
      return drawRegular(size, density, random, edges);
    case RandomModel::ScaleFree:
      return drawScaleFree(size, density, random, edges);
  }
}

std::uint32_t drawWeight(WeightSpread spread, Random& random) {
  if (spread == WeightSpread::Narrow) return 90 + random.below(21);
  const std::uint32_t least = std::array{1, 10, 100, 1000}[random.below(4)];
  return least + random.below(9 * least);
}

}  // namespace

Instance generate(const GenerateOptions& options) {
  if (!(options.density >= 0 && options.density <= 1)) refuse("the density must be from 0 to 1");
  const WeightSpread* spread = std::get_if<WeightSpread>(&options.weights);
  Builder builder({.weights = spread ? WeightRule::File : std::get<WeightRule>(options.weights)});
  builder.vertices().declare(options.vertices);
  const Vertex size = builder.vertices().size();

  Random random(options.seed);
  if (size > 1) drawEdges(options.model, size, options.density, random, builder.edges());
  for (Vertex vertex = 0; spread && vertex < size; ++vertex) {
    builder.weigh(vertex, std::to_string(drawWeight(*spread, random)));
  }
  Instance instance = std::move(builder).finish();
  instance.warnings = {};  // The paper's model repeats edges on purpose.
  return instance;
}

}  // namespace mwis
