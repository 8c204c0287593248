import type { JSX } from "preact";
import { DialogButton } from "../controls/dialog.js";
import { sources } from "../state/graphs.js";
import { ExampleForm, GeneratorForm, PasteForm } from "./add-forms.js";
import { DropZone } from "./drop-zone.js";
import { SourceItem } from "./source-item.js";
import "./graphs.css";

/** Every way to get a graph. */
export function AddGraphs(): JSX.Element {
  return (
    <section class="adding" aria-label="Add a graph">
      <DropZone />
      <DialogButton label="Examples" title="Examples">
        <ExampleForm />
      </DialogButton>
      <DialogButton label="Generate" title="A random graph">
        <GeneratorForm />
      </DialogButton>
      <DialogButton label="Paste" title="Paste a graph">
        <PasteForm />
      </DialogButton>
    </section>
  );
}

export function Library(): JSX.Element {
  return (
    <aside aria-label="Graphs">
      <ul class="sources">
        {sources.value.toReversed().map((source) => (
          <SourceItem key={source.id} source={source} />
        ))}
      </ul>
    </aside>
  );
}
