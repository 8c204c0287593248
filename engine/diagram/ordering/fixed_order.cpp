#include "diagram/ordering/ordering.hpp"

namespace mwis {
namespace {

/// The solver has already numbered the vertices in the user's order.
class FixedOrder final : public Ordering {
 public:
  void start(const Subgraph& /*subgraph*/) override { next_ = 0; }
  Vertex next(const Layer& /*layer*/, Budget& /*budget*/) override { return next_++; }
  std::string reason() const override { return "It comes next in the given order."; }

 private:
  Vertex next_ = 0;
};

}  // namespace

std::unique_ptr<Ordering> makeFixedOrder(const OrderingSetup& /*setup*/) {
  return std::make_unique<FixedOrder>();
}

}  // namespace mwis
