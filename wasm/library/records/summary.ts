import type { Result } from "../types/solve.js";

/** One configuration's runs within one group of graphs. */
export interface Summary {
  readonly group: string;
  readonly configuration: string;
  readonly runs: number;
  readonly stopped: number;
  /** Over the proved runs only; absent if there is none. */
  readonly solved?: {
    readonly meanSeconds: number;
    readonly medianSeconds: number;
    readonly minSeconds: number;
    readonly maxSeconds: number;
    readonly meanSubproblems: number;
    readonly meanNodes: number;
  };
}

export function configurationOf(result: Result): string {
  return result.configuration ?? result.strategy;
}

export function isProved({ status }: Result): boolean {
  return status === "optimal";
}

/** The path of the folder that holds a result's file, also inside a zip. */
export function folderOf({ file }: Pick<Result, "file">): string {
  return file.slice(0, Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\"), 0));
}

export function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Map<string, [Item, ...Item[]]> {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function mean(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}

export function median(numbers: readonly number[]): number {
  const middle = (numbers.length - 1) / 2;
  return mean(numbers.toSorted((a, b) => a - b).slice(Math.floor(middle), Math.ceil(middle) + 1));
}

function figuresOf(proved: readonly Result[]): Summary["solved"] {
  const seconds = proved.map((result) => result.seconds);
  return {
    meanSeconds: mean(seconds),
    medianSeconds: median(seconds),
    minSeconds: seconds.reduce((a, b) => Math.min(a, b)),
    maxSeconds: seconds.reduce((a, b) => Math.max(a, b)),
    meanSubproblems: mean(proved.map((result) => result.stats.subproblems)),
    meanNodes: mean(proved.map((result) => result.stats.nodes)),
  };
}

/** A summary for each group and configuration, in the order of their first results. */
export function summarise(
  results: readonly Result[],
  groupOf: (result: Result) => string = () => "",
): Summary[] {
  return [...groupBy(results, groupOf)].flatMap(([group, members]) =>
    [...groupBy(members, configurationOf)].map(([configuration, runs]) => {
      const proved = runs.filter(isProved);
      return {
        group,
        configuration,
        runs: runs.length,
        stopped: runs.length - proved.length,
        ...(proved.length > 0 && { solved: figuresOf(proved) }),
      };
    }),
  );
}
