import type { JSX } from "preact";
import { Chart } from "../charts/chart.js";
import { performanceProfile, ratioByDensity, timeByDensity } from "../charts/curves.js";
import { densityOf, type Series } from "../charts/series.js";
import { rootBound, solveTime, subproblems } from "../charts/spread.js";
import { timeParts } from "../charts/time-parts.js";
import { baselineOf } from "./analysis.js";

interface ChartsProps {
  readonly all: readonly Series[];
}

export function SolveTimeChart({ all }: ChartsProps): JSX.Element {
  const dot = all.some(({ runs }) => runs.length > 1) ? "graph" : "timing";
  return (
    <Chart title="Solve time per strategy" drawing={(width) => solveTime(all, width)}>
      Further left is faster. Each dot is one {dot}, the upright line is the median, and the band
      holds the middle half. Runs are warmed up, take turns, and are repeated if they are too short
      for the clock.
    </Chart>
  );
}

export function DensityCharts({ all }: ChartsProps): JSX.Element | null {
  const baseline = baselineOf(all);
  const densities = new Set(all.flatMap(({ runs }) => runs.map(densityOf)));
  if (!baseline || densities.size < 2) return null;
  return (
    <div class="columns gallery">
      <Chart title="Time against density" drawing={() => timeByDensity(all)}>
        Density is the share of vertex pairs that are edges; a nominal one is what a folder's name
        states. Where a run was stopped there is a cross and no mean.
      </Chart>
      <Chart title="Ratio to the baseline" drawing={() => ratioByDensity(all, baseline)}>
        Mean time over that of {baseline.name}. Below 1× is faster.
      </Chart>
    </div>
  );
}

export function EffortCharts({ all }: ChartsProps): JSX.Element {
  return (
    <div class="columns gallery">
      <Chart title="Performance profile" drawing={(width) => performanceProfile(all, width)}>
        The share of graphs that each configuration proved within a factor of the fastest time on
        that graph. Higher is better; a stopped run never counts.
      </Chart>
      <Chart title="Where the time goes" drawing={(width) => timeParts(all, width)}>
        Clustering the vertices, choosing each layer's vertex, and the rest, which is mostly
        compiling diagrams. Only graphs that every configuration proved are counted.
      </Chart>
      <Chart title="Subproblems" drawing={(width) => subproblems(all, width)}>
        How many parts of the search needed a diagram of their own. Unlike time, this count is the
        same on every machine.
      </Chart>
      <Chart title="Root bound" drawing={(width) => rootBound(all, width)}>
        How far the first bound, before any branching, was from the proved optimum. Further left is
        tighter.
      </Chart>
    </div>
  );
}
