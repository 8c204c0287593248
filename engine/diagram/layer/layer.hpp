#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "diagram/layer/history.hpp"
#include "diagram/layer/subgraph.hpp"
#include "options.hpp"

namespace mwis {

/// A position in a layer. Positions change whenever the layer does.
using Node = std::uint32_t;

inline constexpr Node kNoNode = ~Node{0};

/// Vector code reads nodes in blocks of this many. Past a layer's end the states are empty.
inline constexpr Node kNodeBlock = 16;

/// Decides which new nodes are worth having.
class NodeFilter {
 public:
  virtual ~NodeFilter() = default;
  virtual bool admits(std::span<const Word> state, Weight value) = 0;
  /// The work done since it was last asked.
  virtual Work takeWork() = 0;
};

/// The current layer of a diagram, which turns into the next one in place. Its states differ.
class Layer {
 public:
  virtual ~Layer() = default;

  /// Becomes the root. The filter may be null.
  virtual void start(const Subgraph& subgraph, History& history, NodeFilter* filter) = 0;
  /// Follows the skip and take arcs for a vertex. Returns how many nodes had a take arc.
  virtual Node expand(Vertex vertex) = 0;
  /// Drops all but the best nodes. The layer must be wider than `width`, here and below.
  virtual void restrictTo(Node width) = 0;
  /// Merges the worst nodes.
  virtual void relaxTo(Node width, Merge merge) = 0;

  virtual Weight value(Node node) const = 0;
  virtual PathId path(Node node) const = 0;
  virtual void copyPaths(std::vector<PathId>& paths) const = 0;

  Node size() const { return size_; }
  std::size_t words() const { return words_; }
  std::span<const Word> state(Node node) const { return {states() + node * words_, words_}; }
  /// All the states, one after another.
  const Word* states() const { return states_; }

 protected:
  Node size_ = 0;
  std::size_t words_ = 0;
  const Word* states_ = nullptr;
};

/// Layers of each size of state and of value, made when first needed and then reused.
class Layers {
 public:
  /// The fastest layer that can hold this subgraph's states and values.
  Layer& fitting(const Subgraph& subgraph);

 private:
  template <std::size_t Words, class Label>
  Layer& get(std::size_t index);

  std::unique_ptr<Layer> layers_[5];
};

}  // namespace mwis
