import type { JSX } from "preact";
import { baseName } from "../controls/format.js";
import { SettingFields } from "../controls/option-field.js";
import { Quiet } from "../controls/quiet.js";
import { openExample } from "../graphs/actions.js";
import { CLUSTERING_GAINS, CLUSTERING_LOSES, exampleOf } from "../graphs/examples.js";
import { GraphCard } from "../graphs/graph-card.js";
import { selectedEntry, selectedSource } from "../state/graphs.js";
import { exploreLink } from "../state/handoff.js";
import { settings } from "../state/settings.js";
import { choices } from "./choices.js";
import { Explorer } from "./explorer.js";
import "./explore.css";

function Lessons({ open }: { readonly open?: string }) {
  const show = (file: string): void => {
    openExample(file);
    exploreLink.value = "";
  };
  return (
    <div>
      {[CLUSTERING_GAINS, CLUSTERING_LOSES]
        .filter(({ file }) => file !== open)
        .map(({ file, title }) => (
          <Quiet key={file} onClick={() => show(file)}>
            See {title.toLowerCase()}
          </Quiet>
        ))}
    </div>
  );
}

function Heading({ name }: { readonly name: string }) {
  const example = exampleOf(selectedSource.value);
  return (
    <div>
      <div class="row spread">
        <h2>{example?.title ?? baseName(name)}</h2>
        <Lessons open={example?.file} />
      </div>
      {example && <p class="muted small">{example.models}</p>}
      {(settings.value.problem ?? "independent-set") !== "independent-set" && (
        <p class="callout warning">
          These diagrams are of the graph's independent sets, whichever problem you solve.
        </p>
      )}
    </div>
  );
}

export default function ExploreView(): JSX.Element {
  const { graph, name = "" } = selectedEntry.value ?? {};
  const strategies = choices.value.orderings.map(({ strategy }) => strategy);
  // The diagrams get the first screen, unless there is doubt about how the graph was read.
  const doubtful = !graph || Boolean(graph.source?.warnings.length);
  const card = (
    <GraphCard key="card">
      <SettingFields
        names={["weights", "order"]}
        omitted={["width", "pruning"]}
        used={strategies}
      />
      {!graph && <Lessons />}
    </GraphCard>
  );
  const explorer = graph && (
    <Explorer key="explorer" graph={graph}>
      <Heading name={name} />
    </Explorer>
  );
  return <>{doubtful ? [card, explorer] : [explorer, card]}</>;
}
