#pragma once

#include "auto/clique_program/packing_simplex.hpp"
#include "graph/matrix.hpp"

namespace mwis {

/// All vertices, those that the linear program uses most first, then those it nearly would.
Vertices byAmount(const PackingSimplex& program, Vertex size);

/// Adds up to `most` maximal cliques whose amounts sum to more than 1, found greedily in the order
/// of byAmount. Returns how many.
std::size_t addViolatedCliques(PackingSimplex& program, const Matrix& matrix, const Vertices& order,
                               std::size_t most, Budget& budget);

}  // namespace mwis
