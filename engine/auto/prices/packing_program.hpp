#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "graph/graph.hpp"
#include "search/stages.hpp"

namespace mwis {

/// The linear program: maximise weights · x, with each x in [0, 1], under limits on the sums of
/// sets of vertices. It is solved roughly, by coordinate ascent on the augmented Lagrangian, so a
/// pass costs time in proportion to the limits' sizes. Nothing here is trusted: it proposes prices.
class PackingProgram {
 public:
  /// An independent set holds at most `most` of the members: 1 of a clique, k of a cycle of 2k + 1.
  struct Limit {
    std::uint32_t start;
    std::uint32_t size;
    Vertex most;
    double price;
  };

  explicit PackingProgram(std::vector<double> weights);
  /// The program on some of the vertices, with the limits and prices that still matter.
  PackingProgram restrictedTo(const Vertices& kept) const;

  Vertex size() const { return static_cast<Vertex>(weights_.size()); }
  std::size_t bytes() const {
    return 40 * weights_.size() + 12 * members_.size() + 48 * limits_.size();
  }
  double amount(Vertex vertex) const { return amounts_[vertex]; }
  const std::vector<Limit>& limits() const { return limits_; }
  std::span<const Vertex> membersOf(const Limit& limit) const {
    return {members_.data() + limit.start, limit.size};
  }

  /// Takes effect at the next index().
  void addLimit(std::span<const Vertex> members, Vertex most, double price = 0);
  /// Adds stages that drop the idle limits, and make ready to iterate. Stiffer limits are met
  /// sooner, and softer ones give steadier prices.
  void index(Stages& stages, double stiffness);
  /// Adds a stage of so many passes.
  void iterate(Stages& stages, std::size_t passes);

 private:
  struct Spring {
    /// The price that the limit's excess would lead to; below 0 where it is slack.
    double pressure;
    double rate;
  };

  Work keepIfUsed(Limit limit, double stiffness);
  Work moveAmounts(Vertex first, Vertex last);
  Work movePrices(std::size_t first, std::size_t last);

  std::vector<double> weights_;
  std::vector<double> amounts_;
  std::vector<Limit> limits_;
  Vertices members_;

  std::vector<Spring> springs_;
  std::size_t keptMembers_ = 0;
  /// Vertex v is in the limits limitsOf_[starts_[v]] up to limitsOf_[starts_[v + 1]].
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> limitsOf_;
  std::vector<double> steps_;
};

}  // namespace mwis
