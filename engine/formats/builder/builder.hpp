#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/builder/edge_table.hpp"
#include "formats/builder/instance.hpp"
#include "formats/builder/vertex_table.hpp"
#include "formats/builder/weight_table.hpp"

namespace mwis {

enum class WeightRule { File, Unit, Mod100, Mod200 };

/// The user's choices about a file.
struct BuildOptions {
  WeightRule weights = WeightRule::File;
  /// The vertex attribute that holds the weights; one called "weight" when empty.
  std::string weightColumn{};
  /// Decimals to round the weights to. Nothing is rounded without it.
  std::optional<int> round{};
  /// Fills the gaps between an edge list's ids, up to this many vertices.
  std::optional<std::uint64_t> vertices{};
};

/// An attribute that a file's vertices have.
struct Column {
  std::string name;
  bool numeric = true;
};

/// Every reader hands what it finds to a builder, which owns the rules on loops, repeats, labels,
/// weights and limits. Whatever breaks a rule throws InputError.
class Builder {
 public:
  explicit Builder(BuildOptions options = {});

  VertexTable& vertices() { return vertices_; }
  EdgeTable& edges() { return edges_; }
  Warnings& warnings() { return instance_.warnings; }
  std::vector<std::string>& coordinates() { return instance_.coordinates; }

  /// Calls the vertices by these labels, in place of their ids, if no two are alike.
  void rename(const std::vector<std::string>& labels);

  void weigh(Vertex vertex, std::string_view decimal);
  /// Which of these attributes holds the weights, if any. `origin` describes it, with {} for its
  /// name. The one at `fallback` serves when neither the user nor a name singles one out.
  std::optional<std::size_t> chooseWeights(const std::vector<Column>& columns,
                                           std::string_view origin,
                                           std::optional<std::size_t> fallback = {});

  /// After the graph has been read: forgets its weights, for those of a separate file. From now on
  /// vertex i is the i-th of the final order, and new labels are isolated vertices.
  void beginWeightsFile(std::string name);
  /// Checks that a plain list of this many weights has one for each vertex.
  void expectWeights(std::uint64_t count);

  /// Makes "7" of "7.0" where every label is a whole number, as is done unasked where both occur.
  void spellNumbersPlainly();

  Instance finish() &&;

 private:
  void settle();
  void move(const Vertices& places);
  void reportVertices();
  std::vector<Weight> finishWeights(Vertex size);

  BuildOptions options_;
  VertexTable vertices_;
  EdgeTable edges_;
  WeightTable weights_;
  Instance instance_;
  bool offeredColumns_ = false;
  bool foundColumn_ = false;
  /// How many vertices there were before a weights file added its own.
  std::optional<Vertex> ownVertices_;
};

}  // namespace mwis
