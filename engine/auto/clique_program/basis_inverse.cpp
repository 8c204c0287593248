#include "auto/clique_program/basis_inverse.hpp"

#include <cmath>
#include <cstring>

namespace mwis {
namespace {

constexpr double kNegligible = 1e-11;

/// Two lanes by hand: a compiler may not reorder a floating-point sum to do so itself.
using Pair = double __attribute__((vector_size(16)));

/// Subtracts a multiple of `source` from `target`, and returns the result's squared length.
double subtractMultiple(std::vector<double>& target, double factor,
                        const std::vector<double>& source) {
  double* const out = target.data();
  const double* const in = source.data();
  const std::size_t size = target.size();
  const auto update = [&](std::size_t index) {
    Pair left;
    Pair right;
    std::memcpy(&left, out + index, sizeof left);
    std::memcpy(&right, in + index, sizeof right);
    left -= factor * right;
    std::memcpy(out + index, &left, sizeof left);
    return left * left;
  };
  Pair even{};
  Pair odd{};
  std::size_t index = 0;
  for (; index + 4 <= size; index += 4) {
    even += update(index);
    odd += update(index + 2);
  }
  double length = even[0] + even[1] + odd[0] + odd[1];
  for (; index < size; ++index) {
    out[index] -= factor * in[index];
    length += out[index] * out[index];
  }
  return length;
}

}  // namespace

void BasisInverse::multiply(const std::vector<double>& vector, std::vector<double>& product,
                            Budget& budget) {
  support_.clear();
  for (std::size_t index = 0; index < size(); ++index) {
    if (vector[index] != 0) support_.push_back(index);
  }
  product.clear();
  for (const auto& line : lines_) {
    double sum = 0;
    for (const std::size_t index : support_) sum += line[index] * vector[index];
    product.push_back(sum);
  }
  budget.spend(size() * (5 + support_.size()));
}

void BasisInverse::pivot(std::size_t leaving, const std::vector<double>& column, Budget& budget) {
  const double scale = 1 / column[leaving];
  for (double& entry : lines_[leaving]) entry = std::abs(entry) < kNegligible ? 0 : entry * scale;
  lengths_[leaving] *= scale * scale;
  for (std::size_t index = 0; index < size(); ++index) {
    if (index == leaving || std::abs(column[index]) < kNegligible) continue;
    lengths_[index] = subtractMultiple(lines_[index], column[index], lines_[leaving]);
    budget.spend(10 + size() / 2);
  }
}

void BasisInverse::addConstraint(std::span<const std::size_t> members, Budget& budget) {
  for (auto& line : lines_) line.push_back(0);
  std::vector<double> added(size() + 1, 0);
  added.back() = 1;
  double length = 1;
  for (const std::size_t member : members) length = subtractMultiple(added, 1, lines_[member]);
  lines_.push_back(std::move(added));
  lengths_.push_back(length);
  budget.spend(size() * (8 + members.size() / 2));
}

void BasisInverse::dropConstraint(std::size_t constraint, std::size_t slackLine) {
  std::swap(lines_[slackLine], lines_.back());
  lines_.pop_back();
  lengths_[slackLine] = lengths_.back();
  lengths_.pop_back();
  for (auto& line : lines_) {
    line[constraint] = line.back();
    line.pop_back();
  }
}

}  // namespace mwis
