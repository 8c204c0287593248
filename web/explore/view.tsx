import type { JSX } from "preact";
import { baseName } from "../controls/format.js";
import { MoreSettings, SettingFields } from "../controls/more-settings.js";
import { openExample } from "../graphs/actions.js";
import { CLUSTERING_GAINS, CLUSTERING_LOSES, findExample } from "../graphs/examples.js";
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
          <button key={file} type="button" class="quiet" onClick={() => show(file)}>
            See {title.toLowerCase()}
          </button>
        ))}
    </div>
  );
}

function Heading({ name }: { readonly name: string }) {
  const origin = selectedSource.value?.origin;
  const example = origin && "example" in origin ? findExample(origin.example) : undefined;
  return (
    <div>
      <div class="row spread">
        <h2 class="graph-name">{example?.title ?? baseName(name)}</h2>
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
      <SettingFields names={["weights", "order"]} strategies={strategies} />
      <MoreSettings names={[]} strategies={strategies} />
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
