#pragma once

#include "formats/builder/edge_table.hpp"
#include "graph/random.hpp"

namespace mwis {

/// How many edges a density stands for.
std::uint64_t edgesAt(Vertex size, double density);

// One function for each RandomModel.
void drawEachPair(Vertex size, double density, Random& random, EdgeTable& edges);
void drawWithRepeats(Vertex size, double density, Random& random, EdgeTable& edges);
void drawGeometric(Vertex size, double density, Random& random, EdgeTable& edges);
void drawGrid(Vertex size, EdgeTable& edges);
void drawRegular(Vertex size, double density, Random& random, EdgeTable& edges);
void drawScaleFree(Vertex size, double density, Random& random, EdgeTable& edges);

}  // namespace mwis
