#include "formats/builder/builder.hpp"

#include <utility>

#include "formats/builder/text.hpp"

namespace mwis {

namespace {

bool meansWeight(std::string_view name) {
  std::string letters;
  for (const char character : name) {
    if (character != ' ' && character != '_' && character != '-') letters += character;
  }
  return isKeyword(letters, {"weight", "weights", "nodeweight", "vertexweight"});
}

std::string listOf(const std::vector<std::string>& names) {
  std::string list;
  for (const std::string& name : names) list.append(list.empty() ? "" : ", ").append(excerpt(name));
  return list.empty() ? "none" : list;
}

}  // namespace

Builder::Builder(BuildOptions options) : options_(std::move(options)) {
  instance_.weightsFrom = "the file";
}

void Builder::rename(const std::vector<std::string>& labels) {
  if (vertices_.rename(labels)) return;
  warnings().add("some vertices share a label, so all are called by their ids");
}

void Builder::weigh(Vertex vertex, std::string_view decimal) {
  if (options_.weights != WeightRule::File) return;
  weights_.set(vertex, parseDecimal(decimal, options_.round));
}

std::optional<std::size_t> Builder::chooseWeights(const std::vector<Column>& columns,
                                                  std::string_view origin,
                                                  std::optional<std::size_t> fallback) {
  const std::string& wanted = options_.weightColumn;
  std::optional<std::size_t> chosen;
  instance_.weightColumns.clear();
  for (std::size_t index = 0; index < columns.size(); ++index) {
    const auto& [name, numeric] = columns[index];
    if (numeric) instance_.weightColumns.push_back(name);
    if (!chosen && (wanted.empty() ? meansWeight(name) : name == wanted)) chosen = index;
  }
  if (!chosen && wanted.empty()) chosen = fallback;

  offeredColumns_ = true;
  foundColumn_ = chosen.has_value();
  if (chosen) {
    instance_.weightsFrom = origin;
    instance_.weightsFrom.replace(origin.find("{}"), 2, excerpt(columns[*chosen].name));
  }
  return chosen;
}

void Builder::beginWeightsFile(std::string name) {
  weights_ = {};
  settle();
  ownVertices_ = vertices_.size();
  offeredColumns_ = false;
  instance_.weightsFrom = std::move(name);
  instance_.weightColumns.clear();
}

void Builder::expectWeights(std::uint64_t count) {
  if (count > vertices_.size() && !options_.vertices && vertices_.isOpenRange()) {
    vertices_.fillRange(count, warnings());
    settle();
  }
  if (count != vertices_.size()) {
    refuse("it lists {}, but the graph has {}", counted(count, "weight", "weights"),
           counted(vertices_.size(), "vertex", "vertices"));
  }
}

void Builder::spellNumbersPlainly() {
  const Vertices places = vertices_.spellNumbersPlainly(true);
  if (places.empty()) return;
  move(places);
  ownVertices_.reset();
  settle();
  ownVertices_ = vertices_.size();
}

void Builder::settle() {
  move(vertices_.spellNumbersPlainly(options_.vertices.has_value()));
  if (options_.vertices && !ownVertices_ && vertices_.isOpenRange()) {
    vertices_.fillRange(*options_.vertices, warnings());
  }
  move(vertices_.settle(warnings()));
}

void Builder::move(const Vertices& places) {
  if (places.empty()) return;
  edges_.move(places);
  weights_.move(places);
  instance_.coordinates.clear();
}

void Builder::reportVertices() {
  const Vertex size = vertices_.size();
  if (options_.vertices && *options_.vertices != size) {
    warnings().add("--vertices only fills gaps between an edge list's ids; this graph has " +
                   counted(size, "vertex", "vertices"));
  }
  warnings().add(size - ownVertices_.value_or(size), "vertex occurs", "vertices occur",
                 " only among the weights, with no edges");
  instance_.fullRange = vertices_.fullRange();
  if (const auto range = instance_.fullRange) {
    warnings().add(*range - size, "id is", "ids are",
                   " missing from the range; --vertices " + std::to_string(*range) +
                       " fills the gaps with isolated vertices");
  }
}

std::vector<Weight> Builder::finishWeights(Vertex size) {
  if (options_.weights == WeightRule::Mod100 || options_.weights == WeightRule::Mod200) {
    const unsigned modulus = options_.weights == WeightRule::Mod100 ? 100 : 200;
    instance_.weightsFrom = "the rule (i mod " + std::to_string(modulus) + ") + 1";
    return modularWeights(instance_.labels, modulus);
  }
  if (options_.weights == WeightRule::File && offeredColumns_ && !foundColumn_) {
    const std::string choices = listOf(instance_.weightColumns);
    if (!options_.weightColumn.empty()) {
      refuse("there is no weight column {}; the numeric ones are: {}",
             excerpt(options_.weightColumn), choices);
    }
    if (ownVertices_) {
      warnings().add(
          instance_.weightsFrom + " has no weight column, so every weight is 1" +
          (instance_.weightColumns.empty() ? "" : "; --weight-column can name " + choices));
    }
  }
  if (!weights_.empty()) return weights_.finish(size, instance_);
  instance_.weightsFrom = options_.weights == WeightRule::Unit
                              ? "1 for every vertex"
                              : "none given, so 1 for every vertex";
  std::vector<Weight> ones(size, 1);
  return ones;
}

Instance Builder::finish() && {
  settle();
  reportVertices();
  const Vertex size = vertices_.size();
  instance_.labels = std::move(vertices_).release();
  edges_.finish(finishWeights(size), instance_);
  return std::move(instance_);
}

}  // namespace mwis
