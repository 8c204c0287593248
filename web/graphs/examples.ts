import type { Problem } from "mwis-dd";
import type { View } from "../state/view.js";
import type { Source } from "./source.js";

export interface Example {
  /** Its name in public/examples, and in links. */
  readonly file: string;
  readonly title: string;
  readonly models: string;
  readonly problem?: Problem;
}

const OPENING_EXAMPLE: Example = {
  file: "radio-masts.clq",
  title: "Radio masts",
  models: "Masts that stand too close cannot share a channel. Which ones reach the most homes?",
};

/** Their stories hold for Explore's first choices: `min` beside `cbc-fixed`, at width 3. */
export const CLUSTERING_GAINS: Example = {
  file: "clustering-gains.gml",
  title: "Where clustering gains",
  models:
    "A random graph with spread weights. Clustering decides the heavy vertices first, so merges lose less and the bound is tighter.",
};

export const CLUSTERING_LOSES: Example = {
  file: "clustering-loses.gml",
  title: "Where clustering loses",
  models:
    "Points joined to those nearby. MIN moves from neighbour to neighbour and keeps layers narrow, but a cluster is scattered all over.",
};

export const EXAMPLES: readonly Example[] = [
  OPENING_EXAMPLE,
  {
    file: "dinner-guests.gml",
    title: "Dinner guests",
    models: "Ten friends, some of whom quarrel. Small enough to follow a whole diagram in Explore.",
  },
  {
    file: "auction.clq",
    title: "Auction bids",
    models: "Bids on bundles of lots conflict when they share a lot. Which ones earn the most?",
  },
  {
    file: "street-cameras.clq",
    title: "Street cameras",
    models: "Every street needs a camera at one end. Which junctions do it at the least cost?",
    problem: "vertex-cover",
  },
  {
    file: "binary-code.clq",
    title: "Error-correcting code",
    models: "Six-bit words are joined if they differ in three places or more. A clique is a code.",
    problem: "clique",
  },
  CLUSTERING_GAINS,
  CLUSTERING_LOSES,
];

/** What a first visit shows. */
export function openingExample(view: View): Example {
  return view === "explore" ? CLUSTERING_GAINS : OPENING_EXAMPLE;
}

export function findExample(file: string): Example | undefined {
  return EXAMPLES.find((example) => example.file === file);
}

export function exampleOf(source?: Source): Example | undefined {
  return source && "example" in source.origin ? findExample(source.origin.example) : undefined;
}
