#include "problem/question.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "problem/verify.hpp"

namespace mwis {
namespace {

/// What a vertex of a listed solution takes, with its copies on the way to the caller.
constexpr std::size_t kListedBytes = 32;

}  // namespace

Question::Question(const Graph& graph, const Options& options)
    : graph_(graph),
      options_(options),
      forcing_(applyForcing(graph, options)),
      takenWeight_(graph.weightOf(forcing_.taken)),
      names_(forcing_.free) {
  if (options.within < 0) throw std::invalid_argument("within must not be negative");
  names_.insert(names_.end(), forcing_.weightless.begin(), forcing_.weightless.end());
}

Graph Question::freeGraph() const {
  const bool whole = forcing_.free.size() == graph_.size() && options_.order.empty();
  return whole ? graph_ : graph_.induced(forcing_.free);
}

Weight Question::restated(Weight weight) const {
  weight += takenWeight_;
  return options_.problem == Problem::VertexCover ? graph_.totalWeight() - weight : weight;
}

Status Question::earlyStop(const Progress& progress) const {
  const auto [value, bound] = progress;
  const bool cover = options_.problem == Problem::VertexCover;
  if (options_.target && (cover ? value <= *options_.target : value >= *options_.target)) {
    return Status::TargetReached;
  }
  const auto size = [](Weight weight) { return std::abs(static_cast<double>(weight)); };
  const bool close =
      options_.gap && size(bound - value) <= *options_.gap * std::max(size(value), size(bound));
  return close ? Status::GapReached : Status::Stopped;
}

std::size_t Question::affordableSolutions(const Vertices& set) const {
  const std::size_t members = set.size() + forcing_.taken.size();
  const std::size_t size =
      options_.problem == Problem::VertexCover ? graph_.size() - members : members;
  return std::max<std::size_t>(options_.memoryLimitBytes / kListedBytes / (size + 1), 1);
}

std::unique_ptr<Listing> Question::list(const Search& search, bool proved, Work work,
                                        SearchMaker independentSets, Context& context) const {
  ListingRequest request{search.solution(), proved,          options_.solutions,
                         options_.within,   independentSets, work};
  request.count = std::min(request.count, affordableSolutions(request.best));
  const auto lister = options_.problem == Problem::Clique ? listCliques : listIndependentSets;
  return lister(graph_.induced(names_), context, request);
}

bool Question::cutsShort(const Listing& listing) const {
  const Shortlist& list = listing.shortlist();
  return list.isFull() && list.entries().size() < options_.solutions;
}

ListedSolution Question::answer(const Vertices& set, Weight weight) const {
  ListedSolution answer{restated(weight), forcing_.taken};
  Vertices& solution = answer.solution;
  for (const Vertex vertex : set) solution.push_back(names_[vertex]);
  if (!std::is_sorted(solution.begin(), solution.end()))
    std::sort(solution.begin(), solution.end());
  if (options_.problem == Problem::VertexCover) solution = outside(graph_, solution);
  verify(graph_, options_, answer.solution, answer.value);
  return answer;
}

std::vector<ListedSolution> Question::answers(const std::vector<Vertices>& sets) const {
  std::vector<ListedSolution> answers;
  for (const Vertices& set : sets) {
    Weight weight = 0;
    for (const Vertex vertex : set) weight += graph_.weight(names_[vertex]);
    answers.push_back(answer(set, weight));
    verifyMaximal(graph_, options_, answers.back().solution);
  }
  return answers;
}

}  // namespace mwis
