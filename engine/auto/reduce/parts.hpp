#pragma once

#include <deque>
#include <functional>
#include <memory>

#include "auto/reduce/components.hpp"
#include "auto/reduce/list_cover.hpp"
#include "search/loan.hpp"
#include "search/search.hpp"

namespace mwis {

using ComponentStarter = std::function<std::unique_ptr<Search>(const Graph&, Context&)>;

/// The searches of a graph's components, whose values and bounds add up. They take turns, so that
/// each has a good solution by the time limit.
class Parts {
 public:
  Parts(std::vector<Component> components, Context& context, ComponentStarter forComponent);

  /// Works towards a total above `floor`. Throws std::bad_alloc when every part that is still open
  /// has run out of memory.
  void advance(Weight floor, Budget& budget);

  Weight value() const { return value_; }
  Weight bound() const { return bound_; }
  /// By the components' names.
  Vertices solution() const;
  /// Whether every part has a bound of its own, so that the searches have begun.
  bool covered() const { return covered_ == parts_.size(); }
  Vertex largest() const { return parts_.empty() ? 0 : parts_.back().component.names.size(); }
  /// That of the largest open part.
  double closed() const;

  /// A whole part, if others remain for this thread.
  std::shared_ptr<Loan> lendPart();
  std::shared_ptr<Loan> lendWithinPart();

 private:
  struct Part {
    Component component;
    Weight bound = 0;
    Weight value = 0;
    Vertices solution;
    std::unique_ptr<Search> search;
    bool open = true;
    std::shared_ptr<Loan> loan;
    Work workSinceLent = 0;
    unsigned turns = 0;
  };

  void cover(Budget& budget);
  /// Returns false if the part only waits for lent work.
  bool takeTurn(Part& part, Weight floor, Budget& budget);
  void collect(Part& part);
  void setValue(Part& part, Weight value, Vertices solution);
  void lowerBound(Part& part, Weight bound);

  Context& context_;
  ComponentStarter forComponent_;
  std::vector<Part> parts_;
  ListCover cover_;
  std::size_t covered_ = 0;
  std::deque<Part*> waiting_;
  /// The parts from this one on have been lent, or passed over.
  std::size_t lendable_;
  Weight value_ = 0;
  Weight bound_ = 0;
};

}  // namespace mwis
