#include "formats/generate_edges.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <unordered_set>
#include <utility>
#include <vector>

namespace mwis {

namespace {

double drawFraction(Random& random) { return static_cast<double>(random.next() >> 11) * 0x1p-53; }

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
    const double threshold = drawFraction(random);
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

/// The distance within which two points of the unit square lie with this chance.
double radiusFor(double chance) {
  const auto chanceWithin = [](double r) {
    return r * r * (std::numbers::pi - 8 * r / 3 + r * r / 2);
  };
  // The formula holds up to the square's side. A straight line serves for the last 2.5%.
  if (const double last = chanceWithin(1); chance > last) {
    return 1 + (std::numbers::sqrt2 - 1) * (chance - last) / (1 - last);
  }
  double radius = 0;
  double step = 1;
  for (int bit = 0; bit < 40; ++bit) {
    step /= 2;
    if (chanceWithin(radius + step) <= chance) radius += step;
  }
  return radius;
}

/// Pairs `degree` ends of each vertex at random, and mends each loop or repeat by trading ends with
/// a sound edge. That seldom fails while at most half of all pairs are edges.
class RegularPairing {
 public:
  bool draw(Vertex size, Vertex degree, Random& random) {
    Vertices ends(std::size_t{size} * degree);
    for (std::size_t end = 0; end < ends.size(); ++end) {
      ends[end] = end / degree;
      std::swap(ends[end], ends[random.below(end + 1)]);
    }
    sound_.clear();
    keys_.clear();
    std::vector<Edge> faulty;
    for (std::size_t end = 0; end < ends.size(); end += 2) {
      const Edge edge{ends[end], ends[end + 1]};
      isFree(edge) ? add(edge) : faulty.push_back(edge);
    }
    return std::all_of(faulty.begin(), faulty.end(), [&](Edge edge) { return mend(edge, random); });
  }

  const std::vector<Edge>& edges() const { return sound_; }
  bool isFree(Edge edge) const { return edge.from != edge.to && !keys_.contains(keyOf(edge)); }

 private:
  static std::uint64_t keyOf(Edge edge) {
    return std::uint64_t{std::min(edge.from, edge.to)} << 32 | std::max(edge.from, edge.to);
  }

  void add(Edge edge) {
    sound_.push_back(edge);
    keys_.insert(keyOf(edge));
  }

  bool mend(Edge faulty, Random& random) {
    for (int attempt = 0; attempt < 200 && !sound_.empty(); ++attempt) {
      Edge& other = sound_[random.below(sound_.size())];
      if (random.chance(0.5)) std::swap(other.from, other.to);
      const Edge first{faulty.from, other.from};
      const Edge second{faulty.to, other.to};
      if (!isFree(first) || !isFree(second)) continue;
      keys_.erase(keyOf(other));
      other = sound_.back();
      sound_.pop_back();
      add(first);
      add(second);
      return true;
    }
    return false;
  }

  std::vector<Edge> sound_;
  std::unordered_set<std::uint64_t> keys_;
};

}  // namespace

std::uint64_t edgesAt(Vertex size, double density) {
  return std::llround(density * size * (size - 1.0) / 2);
}

void drawEachPair(Vertex size, double density, Random& random, EdgeTable& edges) {
  const Gaps gaps(density);
  std::uint64_t column = gaps.draw(random);
  for (Vertex row = 1; row < size; column -= row++) {
    for (; column < row; column += 1 + gaps.draw(random)) edges.add(column, row);
  }
}

void drawWithRepeats(Vertex size, double density, Random& random, EdgeTable& edges) {
  for (std::uint64_t count = edgesAt(size, density); count > 0; --count) {
    const Vertex from = random.below(size);
    const Vertex other = random.below(size - 1);
    edges.add(from, other + (other >= from));
  }
}

void drawGeometric(Vertex size, double density, Random& random, EdgeTable& edges) {
  const double radius = radiusFor(density);
  // Cells are at least a radius wide, so a point's neighbours are in the nine around it.
  const int side = std::max(1, static_cast<int>(1 / std::max(radius, 1 / std::sqrt(size))));
  struct Point {
    double x, y;
    Vertex vertex;
  };
  std::vector<std::vector<Point>> cells(static_cast<std::size_t>(side) * side);
  for (Vertex vertex = 0; vertex < size; ++vertex) {
    const Point point{drawFraction(random), drawFraction(random), vertex};
    const int column = static_cast<int>(point.x * side);
    const int row = static_cast<int>(point.y * side);
    for (int y = std::max(row - 1, 0); y <= std::min(row + 1, side - 1); ++y) {
      for (int x = std::max(column - 1, 0); x <= std::min(column + 1, side - 1); ++x) {
        for (const Point& other : cells[y * side + x]) {
          const double across = other.x - point.x;
          const double down = other.y - point.y;
          if (across * across + down * down < radius * radius) edges.add(other.vertex, vertex);
        }
      }
    }
    cells[row * side + column].push_back(point);
  }
}

void drawGrid(Vertex size, EdgeTable& edges) {
  const auto side = static_cast<Vertex>(std::ceil(std::sqrt(size)));
  for (Vertex vertex = 0; vertex < size; ++vertex) {
    if (vertex % side > 0) edges.add(vertex - 1, vertex);
    if (vertex >= side) edges.add(vertex - side, vertex);
  }
}

void drawRegular(Vertex size, double density, Random& random, EdgeTable& edges) {
  const Vertex step = 1 + size % 2;  // An odd number of vertices cannot all have an odd degree.
  const auto degree = static_cast<Vertex>(step * std::llround(density * (size - 1) / step));
  const Vertex missing = size - 1 - degree;
  RegularPairing pairing;
  while (!pairing.draw(size, std::min(degree, missing), random)) {
  }
  if (degree <= missing) {
    for (const auto [from, to] : pairing.edges()) edges.add(from, to);
    return;
  }
  for (Vertex to = 1; to < size; ++to) {
    for (Vertex from = 0; from < to; ++from) {
      if (pairing.isFree({from, to})) edges.add(from, to);
    }
  }
}

void drawScaleFree(Vertex size, double density, Random& random, EdgeTable& edges) {
  // With k links for each new vertex, one more link adds size - 1 - k edges.
  Vertex links = 0;
  for (auto left = static_cast<std::int64_t>(edgesAt(size, density));
       left > 0 && 2 * left >= size - 1 - links; ++links) {
    left -= size - 1 - links;
  }
  Vertices ends;  // Each vertex as often as its degree.
  Vertices joinedTo(size, 0);
  for (Vertex vertex = 1; vertex < size; ++vertex) {
    const std::size_t earlier = ends.size();
    for (Vertex link = 0; link < std::min(links, vertex); ++link) {
      Vertex other = link;  // The first vertices form a clique.
      if (vertex > links) {
        do {
          other = ends[random.below(earlier)];
        } while (joinedTo[other] == vertex);
      }
      joinedTo[other] = vertex;
      edges.add(other, vertex);
      ends.insert(ends.end(), {other, vertex});
    }
  }
}

}  // namespace mwis
