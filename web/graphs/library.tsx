import type { JSX } from "preact";
import { DialogButton } from "../controls/dialog.js";
import { sources } from "../state/graphs.js";
import { ExampleForm, GeneratorForm, PasteForm } from "./add-forms.js";
import { DropZone } from "./drop-zone.js";
import { SourceItem } from "./source-item.js";
import "./graphs.css";

/** Every way to get a graph, and the graphs that there are. */
export function Library(): JSX.Element {
  return (
    <aside class="stack tight" aria-label="Graphs">
      <DropZone />
      <div class="add-buttons">
        <DialogButton label="Examples" title="Examples">
          <ExampleForm />
        </DialogButton>
        <DialogButton label="Generate" title="A random graph">
          <GeneratorForm />
        </DialogButton>
        <DialogButton label="Paste" title="Paste a graph">
          <PasteForm />
        </DialogButton>
      </div>
      <ul class="sources">
        {sources.value.toReversed().map((source) => (
          <SourceItem key={source.id} source={source} />
        ))}
      </ul>
    </aside>
  );
}
