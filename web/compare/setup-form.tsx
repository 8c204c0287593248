import { optionTable } from "mwis-dd";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CheckField, NumberField } from "../controls/field.js";
import { counted } from "../controls/format.js";
import { SettingField } from "../controls/option-field.js";
import { Quiet } from "../controls/quiet.js";
import { ScoreField } from "../controls/score-field.js";
import { Term } from "../controls/term.js";
import { Suggestions } from "../graphs/suggestions.js";
import { comparedGraphs } from "../state/graphs.js";
import { ConfigurationList } from "./configuration-list.js";
import { DEFAULT_TIME_LIMIT, kindsPlan, paperPlan, WIDTHS } from "./experiments.js";
import { GraphPicker, pickedGraphs } from "./graph-picker.js";
import { QUICK_REPEATS, running } from "./runner.js";
import { changeSetup, chosenConfigurations, setup } from "./setup.js";
import { comparePicked, start } from "./start.js";

interface StartProps {
  readonly label: string;
  readonly run: () => Promise<void>;
  readonly class?: string;
}

/** Starts nothing while a field is wrong; the browser then points at that field. */
function Start({ label, run, class: style }: StartProps): JSX.Element {
  return (
    <button
      type="submit"
      class={style}
      disabled={running.value !== undefined}
      onClick={({ currentTarget }) => currentTarget.form?.checkValidity() && run()}
    >
      {label}
    </button>
  );
}

function Experiments(): JSX.Element {
  const [full, setFull] = useState(false);
  const chosen = chosenConfigurations.value;
  const title = `The paper's experiment (${full ? "full" : "quick"})`;
  return (
    <div class="columns experiments small">
      <div class="stack tight">
        <Start
          label="Repeat the paper's experiment"
          run={() => start(title, paperPlan(full, chosen))}
        />
        <p class="muted">Random graphs at nine densities, beside its Table 1.</p>
        <CheckField label="All 20 graphs per density" value={full} onChange={setFull} />
      </div>
      <div class="stack tight">
        <Start
          label="Does it hold on other graphs?"
          run={() => start("The paper's result on other graphs", kindsPlan(chosen))}
        />
        <p class="muted">
          Geometric, grid, regular and scale-free graphs, each with four kinds of weights.
        </p>
      </div>
      <div class="stack tight">
        <Start label="Sweep the width" run={() => comparePicked(true)} />
        <p class="muted">Your graphs and configurations at the widths {WIDTHS.join(", ")}.</p>
      </div>
    </div>
  );
}

export function SetupForm(): JSX.Element {
  const { formula, repeat } = setup.value;
  const graphs = pickedGraphs.value.length;
  const configurations = chosenConfigurations.value;
  return (
    <form class="card" onSubmit={(event) => event.preventDefault()}>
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
      <div>
        <ScoreField
          label="Your own formula"
          value={formula}
          onChange={(formula) => changeSetup({ formula })}
        />
        {formula && (
          <Quiet onClick={() => changeSetup({ configurations, formula: undefined })}>
            Keep it, and type another
          </Quiet>
        )}
      </div>
      <div class="fields">
        <SettingField name="problem" />
        <SettingField name="weights" />
        <SettingField name="width" />
        <SettingField name="timeLimit" absent={String(DEFAULT_TIME_LIMIT)} />
        <NumberField
          {...optionTable.repeat}
          help={`${optionTable.repeat.help}. Unless given, a few quick graphs get ${QUICK_REPEATS} and others 1.`}
          whole
          placeholder="Automatic"
          value={repeat}
          onChange={(repeat) => changeSetup({ repeat })}
        />
      </div>
      <GraphPicker />
      <Suggestions graphs={comparedGraphs.value} />
      <div class="row">
        <Start label="Compare" class="primary" run={comparePicked} />
        <p class="muted small">
          {counted(graphs, "graph")} × {counted(configurations.length, "configuration")} ={" "}
          {counted(graphs * configurations.length, "run")}
        </p>
      </div>
      <Experiments />
    </form>
  );
}
