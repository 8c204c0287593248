import {
  type Conclusion,
  configurationOf,
  type Disagreement,
  drawConclusions,
  findDisagreements,
  groupBy,
  optionTable,
  type Result,
  withDistinctNames,
  withoutRepeats,
} from "mwis-dd";
import { onCommonGraphs } from "../charts/measures.js";
import type { Series } from "../charts/series.js";
import { symbolAt } from "../colours.js";
import type { Comparison } from "./comparison.js";
import { colourOf, familyOf, type Named } from "./configuration.js";

/** What the report's parts draw on. Results are merged as `mwis report` merges them. */
export interface Analysis {
  readonly results: readonly Result[];
  readonly disagreements: Disagreement[];
  readonly whole?: Conclusion;
  /** The names of the configurations, where a plan has them. */
  readonly planned?: readonly string[];
  readonly all: readonly Series[];
  /** Cut down to the graphs that all have run, as medians over different graphs would mislead. */
  readonly common: readonly Series[];
  /** Where each configuration ran at several widths: a series for each, with all its widths. */
  readonly sweep?: readonly Series[];
}

function seriesOf(columns: readonly Named[], results: readonly Result[]): Series[] {
  const runsOf = groupBy(results, configurationOf);
  return columns.map(({ name, ...settings }, index) => ({
    name,
    settings,
    colour: colourOf(columns, { name, ...settings }),
    symbol: symbolAt(index),
    runs: runsOf.get(name) ?? [],
  }));
}

function sweepOf(all: readonly Series[]): Series[] | undefined {
  const families = [...groupBy(all, ({ name }) => familyOf(name))];
  if (families.some(([, widths]) => widths.length < 2)) return undefined;
  const runs = families.flatMap(([configuration, widths]) =>
    widths.flatMap((one) => one.runs.map((run) => ({ ...run, configuration, grid: undefined }))),
  );
  return seriesOf(
    families.map(([name, [{ settings }]]) => ({ ...settings, name })),
    runs,
  );
}

/** Includes configurations with no run yet, so that charts keep their shape as they fill. */
export function analyse({ plan, results: given }: Pick<Comparison, "plan" | "results">): Analysis {
  const distinct = withDistinctNames(given);
  const results = withoutRepeats(distinct);
  const planned = plan?.configurations.map(({ name }) => name);
  const [whole] = drawConclusions(distinct, { configurations: planned });
  const columns =
    plan?.configurations.map((own) => ({ ...plan.settings, ...own })) ??
    whole?.standings.map(({ configuration: name }) => {
      const run = results.find((result) => configurationOf(result) === name);
      return { ...run?.settings, strategy: run?.strategy, name };
    });
  const all = seriesOf(columns ?? [], results);
  const disagreements = findDisagreements(distinct);
  const common = whole?.graphs === 1 ? all : onCommonGraphs(all);
  return { results, disagreements, whole, planned, all, common, sweep: sweepOf(common) };
}

/** A conclusion for each width of a sweep. */
export function byWidth(sweep: readonly Series[], measure?: Conclusion["measure"]): Conclusion[] {
  return drawConclusions(
    sweep.flatMap(({ runs }) => runs),
    { measure, groupOf: ({ settings }) => String(settings.width ?? optionTable.width.default) },
  );
}
