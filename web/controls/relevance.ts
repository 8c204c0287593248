import { optionTable, type Settings } from "mwis-dd";

/** The options that change what one of the paper's strategies does. */
export const VARIATIONS = (Object.keys(optionTable) as (keyof Settings)[]).filter(
  (name) => optionTable[name].group === "diagram",
);

/** Whether a setting does anything, given the others. */
export function hasEffect(name: keyof Settings, others: Settings): boolean {
  const { strategy = "auto", clustering, score } = others;
  const clustered = /^(cbc|pas)-/.test(strategy);
  const picks = strategy !== "auto" && strategy !== "fixed-order";
  switch (name) {
    case "seed":
      return strategy === "auto";
    case "order":
      return strategy === "fixed-order";
    case "score":
      return picks && strategy !== "weighted-min";
    case "heuristic":
      return picks && strategy !== "weighted-min" && !score;
    case "clustering":
    case "clusters":
      return clustered;
    case "clusterOrder":
      return strategy.startsWith("cbc-");
    case "features":
    case "scaleFeatures":
      return clustered && clustering !== "similarity";
    default:
      return optionTable[name].group !== "diagram" || strategy !== "auto";
  }
}

export function withEffect(settings: Settings): Settings {
  const entries = Object.entries(settings) as [keyof Settings, unknown][];
  return Object.fromEntries(entries.filter(([name]) => hasEffect(name, settings)));
}
