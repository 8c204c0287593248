import { drawConclusions, folderOf } from "mwis-dd";
import type { JSX } from "preact";
import { Chart } from "../charts/chart.js";
import { type Curves, curves, performanceProfile } from "../charts/curves.js";
import { densityOf, nominalDensity } from "../charts/series.js";
import { orderingShare, rootBound, solveTime, subproblems } from "../charts/spread.js";
import { type Analysis, byWidth } from "./analysis.js";

export function SolveTimeChart({ common: all }: Analysis): JSX.Element {
  const dot = all.some(({ runs }) => runs.length > 1) ? "graph that all have run" : "timing";
  return (
    <Chart title="Solve time per strategy" drawing={(width) => solveTime(all, width)}>
      Further left is faster. Each dot is one {dot}, the upright line is the median, and the band
      holds the middle half. Runs are warmed up, take turns, and are repeated if they are too short
      for the clock.
    </Chart>
  );
}

function curvesOf({ results, planned: configurations, all, sweep }: Analysis): Curves {
  if (sweep) return { all: sweep, axis: "Width", groups: byWidth(sweep) };
  const groups = drawConclusions(results, {
    configurations,
    groupOf: (run) => `${densityOf(run)}`,
  });
  return { all, axis: results.every(nominalDensity) ? "Nominal density" : "Density", groups };
}

export function CurveCharts(analysis: Analysis): JSX.Element | null {
  const data = curvesOf(analysis);
  const title = analysis.sweep ? "Solve time against width" : "Time against density";
  // Folders that state no density differ in something else, which a curve would mix up.
  const mixed = data.axis === "Density" && new Set(analysis.results.map(folderOf)).size > 1;
  if (data.groups.length < 2 || mixed) return null;
  return (
    <div class="columns">
      <Chart title={title} drawing={() => curves(data, "time")} card>
        Means over the graphs that every configuration proved. A cross at the top marks a stopped
        run.{!analysis.sweep && " A nominal density is what a folder's name states."}
      </Chart>
      <Chart title="Ratio to the baseline" drawing={() => curves(data, "ratio")} card>
        Time over that of {data.all[0]?.name}, with its 95% interval. Below 1× is faster.
      </Chart>
    </div>
  );
}

export function EffortCharts({ common: all }: Analysis): JSX.Element {
  return (
    <div class="columns">
      <Chart title="Performance profile" drawing={(width) => performanceProfile(all, width)} card>
        The share of graphs that each configuration proved within a factor of the fastest time on
        that graph. Higher is better; a stopped run never counts.
      </Chart>
      <Chart title="Where the time goes" drawing={(width) => orderingShare(all, width)} card>
        The share spent on clustering and on choosing each layer's vertex. The rest is mostly
        compiling diagrams.
      </Chart>
      <Chart title="Subproblems" drawing={(width) => subproblems(all, width)} card>
        How many parts of the search needed a diagram of their own. Unlike time, this count is the
        same on every machine.
      </Chart>
      <Chart title="Root bound" drawing={(width) => rootBound(all, width)} card>
        How far the first bound, before any branching, was from the proved optimum. Further left is
        tighter.
      </Chart>
    </div>
  );
}
