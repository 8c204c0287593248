#pragma once

#include "graph/matrix.hpp"

namespace mwis {

/// Weighted degeneracy order: the vertex with the heaviest closed neighbourhood goes last, and
/// so on among the rest. Covers start from the front, where vertices are hard to place, and
/// branching starts from the back, where a vertex rules out the most.
Vertices searchOrder(const Matrix& matrix, Vertices members);

}  // namespace mwis
