import { type Configuration, type GraphRecipe, paperStrategies } from "mwis-dd";
import type { Plan } from "./comparison.js";
import { named } from "./configuration.js";
import { PAPER_SECONDS, paperColumn } from "./paper.js";

/** Without a limit, one hard graph would hold up all the others. */
export const DEFAULT_TIME_LIMIT = 60;
export const WIDTHS = [10, 30, 100, 300, 1000];

/** Sized so that a solve takes milliseconds, and yet mostly branches. */
const KINDS: Readonly<Record<string, GraphRecipe>> = {
  random: { vertices: 70, density: 0.3 },
  geometric: { model: "geometric", vertices: 70, density: 0.15 },
  grid: { model: "grid", vertices: 56 },
  regular: { model: "regular", vertices: 52, degree: 6 },
  "scale-free": { model: "scale-free", vertices: 60, degree: 6 },
};

/** One of each group in turn, so that every row has figures early and the pace is soon known. */
export function inTurns<Item>(groups: Iterable<readonly Item[]>): Item[] {
  const ranked = [...groups].flatMap((group) => group.map((item, turn) => ({ item, turn })));
  return ranked.sort((a, b) => a.turn - b.turn).map(({ item }) => item);
}

/** One seed in two folders would give graphs that depend on each other. */
function drawn(folders: readonly (readonly [name: string, recipes: GraphRecipe[]])[]) {
  const graphs = folders.map(([folder, recipes], row) =>
    recipes.map((recipe, index) => {
      const seed = 100 * row + index + 1;
      return { name: `${folder}/seed-${seed}`, generated: { ...recipe, seed } };
    }),
  );
  return inTurns(graphs);
}

/** The experiments run the user's own configurations beside the paper's. */
function beside(strategies: readonly string[], chosen: readonly Configuration[]) {
  const own = chosen.filter((configuration) => paperColumn(configuration) < 0);
  return named([...strategies.map((strategy) => ({ strategy })), ...own]);
}

/** Graphs drawn as the authors drew theirs. The quick form has few of the slow, sparse ones. */
export function paperPlan(full: boolean, chosen: readonly Configuration[]): Plan {
  const folders = [...PAPER_SECONDS.keys()].map((density) => {
    const recipe: GraphRecipe = { vertices: 100, density, model: "paper" };
    return [`density-${density}`, Array(full ? 20 : density < 0.3 ? 2 : 5).fill(recipe)] as const;
  });
  const configurations = beside(paperStrategies, chosen);
  const settings = { weights: "mod100", timeLimit: DEFAULT_TIME_LIMIT } as const;
  return { graphs: drawn(folders), configurations, settings };
}

/** Sizes vary within a kind, or its grids would all be one graph. */
export function kindsPlan(chosen: readonly Configuration[]): Plan {
  const folders = Object.entries(KINDS).flatMap(([kind, recipe]) =>
    (["mod100", "unit", "narrow", "wide"] as const).map((weights) => {
      const sized = (_: unknown, more: number) => ({
        ...recipe,
        weights,
        vertices: recipe.vertices + more,
      });
      return [`${kind}, ${weights} weights`, Array.from({ length: 12 }, sized)] as const;
    }),
  );
  const configurations = beside(["min", "cbc-adaptive"], chosen);
  return { graphs: drawn(folders), configurations, settings: { timeLimit: DEFAULT_TIME_LIMIT } };
}

/** `auto` is left out, as it chooses its own width. */
export function acrossWidths(chosen: readonly Configuration[]): Configuration[] {
  const families = chosen.flatMap(({ width: _, ...rest }) =>
    rest.strategy === "auto" ? [] : rest,
  );
  return named(families).flatMap((one) =>
    WIDTHS.map((width) => ({ ...one, width, name: `${one.name} at width ${width}` })),
  );
}
