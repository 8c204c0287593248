import { optionTable } from "mwis-dd";

export const coverTechniques = ["node-cover", "frontier-cutset", "adaptive-width"];

export const autoTechniques = optionTable.without.values.filter(
  (name) => !coverTechniques.includes(name),
);

/** These have no seconds of their own in a result. Each runs inside the techniques beside it. */
export const switches = {
  "unit-propagation": ["depth-first", "given-order", "branch-and-reduce", "clique-program"],
  "cyclic-struction": ["struction"],
  "odd-cycles": ["clique-program"],
};

/**
 * The technique whose seconds grew most between two readings, by how much, and by how much all did.
 * @param {Record<string, number>} before
 * @param {Record<string, number>} after
 */
export function busiest(before, after) {
  const gains = Object.keys(after)
    .map((technique) => ({ technique, seconds: after[technique] - (before[technique] ?? 0) }))
    .filter(({ seconds }) => seconds > 0)
    .sort((a, b) => b.seconds - a.seconds);
  return { seconds: 0, ...gains[0], total: gains.reduce((sum, { seconds }) => sum + seconds, 0) };
}
