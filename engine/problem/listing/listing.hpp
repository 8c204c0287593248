#pragma once

#include <memory>
#include <vector>

#include "problem/listing/shortlist.hpp"
#include "search/search.hpp"

namespace mwis {

struct ListingRequest {
  /// The best set known. Losses are measured from it.
  Vertices best;
  /// If not, a listing only varies that set, and its end proves nothing.
  bool proved = true;
  std::size_t count = 1;
  /// The most that a listed set may weigh less than the first.
  Weight within = kLargestWeight;
  /// The solver for the questions that a listing cannot answer itself.
  SearchMaker independentSets = nullptr;
  /// What finding `best` cost, which sets how much guessing is worth.
  Work solveWork = 0;
};

/// A search for the heaviest maximal sets of a graph without negative weights. Once it has
/// finished, no set that it leaves out is heavier than one that it lists.
class Listing : public Search {
 public:
  explicit Listing(const ListingRequest& request) : shortlist_(request.count, request.within) {}

  /// Those found so far, heaviest first; at least one, also after std::bad_alloc.
  virtual std::vector<Vertices> sets() const = 0;

  const Shortlist& shortlist() const { return shortlist_; }
  Weight bound() const override { return value(); }

 protected:
  Shortlist shortlist_;
};

std::unique_ptr<Listing> listIndependentSets(Graph graph, Context& context,
                                             const ListingRequest& request);
std::unique_ptr<Listing> listCliques(Graph graph, Context& context, const ListingRequest& request);

}  // namespace mwis
