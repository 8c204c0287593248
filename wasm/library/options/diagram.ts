import choices from "./choices.js";
import { choice, group, integer } from "./rows.js";

export const diagramOptions = group("diagram", {
  width: ["Width", integer(1, 1_000_000, 100), "The most nodes in a diagram's layer"],
  clusterOrder: [
    "Cluster order",
    choice(...choices.clusterOrder),
    "Visit the heaviest or the lightest cluster first",
  ],
  heuristic: [
    "Heuristic",
    choice(...choices.heuristic),
    "Pick the vertex in the fewest states, or the one of least degree summed over them",
  ],
  score: [
    "Score",
    { kind: "text" },
    "A formula that replaces the heuristic; the vertex with the lowest score is picked",
  ],
  merge: [
    "Merge",
    choice(...choices.merge),
    "Merge the worst nodes into one, or those tied at the width limit into one more",
  ],
  clustering: [
    "Clustering",
    choice(...choices.clustering),
    "Cluster vertices by their features, or by the overlap of their neighbourhoods",
  ],
  features: [
    "Features",
    { kind: "list", values: choices.features, default: ["degree", "weight"], min: 1 },
    "What k-means clusters on",
  ],
  scaleFeatures: [
    "Scale features",
    { kind: "switch", default: false },
    "Give each feature the same spread before k-means",
  ],
  clusters: [
    "Clusters",
    integer(1, 1_000_000),
    "A number of clusters in place of the strategy's own",
  ],
  pruning: [
    "Pruning",
    choice(...choices.pruning),
    "The paper's algorithm, or clique-cover bounds too; auto chooses its own",
  ],
  order: [
    "Vertex order",
    { kind: "list" },
    "Labels in the order of their layers, for the fixed-order strategy",
  ],
});
