import { optionTable } from "mwis-dd";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { NumberField } from "../controls/field.js";
import { counted } from "../controls/format.js";
import { SettingField } from "../controls/option-field.js";
import { Term } from "../controls/term.js";
import { Suggestions } from "../graphs/suggestions.js";
import { comparedGraphs } from "../state/graphs.js";
import { changeSettings, settings } from "../state/settings.js";
import { ConfigurationList } from "./configuration-list.js";
import { type Extent, GRAPHS_PER_DENSITY } from "./paper.js";
import { QUICK_REPEATS, running } from "./runner.js";
import { changeSetup, setup } from "./setup.js";
import { compareTicked, DEFAULT_TIME_LIMIT, repeatPaper } from "./start.js";

function PaperExperiment({ disabled }: { readonly disabled: boolean }): JSX.Element {
  const [extent, setExtent] = useState<Extent>("quick");
  return (
    <div class="row spread paper-experiment">
      <p class="muted small">
        Or run the paper's seven strategies on random graphs of 100 vertices at nine densities, and
        see its Table 1 beside your own.
      </p>
      <div class="row">
        <select
          aria-label="Size of the experiment"
          value={extent}
          onChange={(event) => setExtent(event.currentTarget.value as Extent)}
        >
          <option value="quick">Quick: {GRAPHS_PER_DENSITY.quick} per density</option>
          <option value="full">Full: {GRAPHS_PER_DENSITY.full} per density</option>
        </select>
        <button type="button" disabled={disabled} onClick={() => repeatPaper(extent)}>
          Repeat the paper's experiment
        </button>
      </div>
    </div>
  );
}

export function SetupForm(): JSX.Element {
  const graphs = comparedGraphs.value;
  const chosen = setup.value;
  const { timeLimit } = settings.value;
  const busy = running.value !== undefined;
  const configurations = chosen.configurations.length;
  return (
    <section class="card">
      <div>
        <h2>Which strategy is fastest?</h2>
        <p class="muted small">
          A strategy orders the vertices for a{" "}
          <Term means="A layered graph whose paths are the independent sets. Each layer decides one vertex, and their order decides how good the bounds are.">
            decision diagram
          </Term>
          : by{" "}
          <Term means="Takes next the vertex that is still available in the fewest nodes of the current layer.">
            MIN
          </Term>{" "}
          alone, or on clusters of similar vertices, with Cluster-by-Cluster (cbc) or Pick-and-Sort
          (pas). Click one to rename or vary it.
        </p>
      </div>
      <ConfigurationList />
      <div class="fields shared-settings">
        <SettingField name="problem" />
        <SettingField name="weights" />
        <SettingField name="width" />
        <NumberField
          label="Time limit (s)"
          help="Seconds for each run. A run that reaches the limit is marked as stopped."
          min={0}
          placeholder={String(DEFAULT_TIME_LIMIT)}
          value={timeLimit}
          onChange={(seconds) => changeSettings({ timeLimit: seconds })}
        />
        <NumberField
          {...optionTable.repeat}
          help={`${optionTable.repeat.help}. Unless given, a few quick graphs get ${QUICK_REPEATS} and others 1.`}
          whole
          placeholder="Automatic"
          value={chosen.repeat}
          onChange={(repeat) => changeSetup({ repeat })}
        />
      </div>
      <Suggestions graphs={graphs} />
      <div class="row">
        <button type="button" class="primary" disabled={busy} onClick={compareTicked}>
          Compare
        </button>
        <p class="muted small">
          {counted(graphs.length, "ticked graph")} × {counted(configurations, "configuration")} ={" "}
          {counted(graphs.length * configurations, "run")}
        </p>
      </div>
      <PaperExperiment disabled={busy} />
    </section>
  );
}
