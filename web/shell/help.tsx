import type { JSX } from "preact";
import { DialogButton } from "../controls/dialog.js";

export function Help(): JSX.Element {
  return (
    <div class="help">
      <a class="button quiet" href="template.csv" download>
        Table template
      </a>
      <DialogButton class="quiet" label="Help" title="How it works">
        <ol class="stack tight">
          <li>
            <strong>List your items,</strong> what each is worth, and which cannot go together. Fill
            in the{" "}
            <a href="template.csv" download>
              table template
            </a>
            , or choose two sheets at once: one of items and values, and one with a conflicting pair
            in each row.
          </li>
          <li>
            <strong>Press Solve.</strong> "Proved optimal" means that no other choice is worth more.
            A search that is stopped early says how far from the best it may be.
          </li>
          <li>
            <strong>Question the answer.</strong> The table says what blocks each item that is left
            out. Force one in or out to see what that costs, or ask for several solutions.
          </li>
        </ol>
        <p class="muted">
          In the language of graphs an item is a <em>vertex</em>, its worth a <em>weight</em>, a
          conflict an <em>edge</em>, and the answer a <em>maximum weight independent set</em>.
          Compare and Explore show the decision diagrams of{" "}
          <a href="https://arxiv.org/abs/2512.15198" target="_blank" rel="noreferrer">
            the paper by Nafar, Römer and Xie
          </a>
          . Everything runs in this browser, and your files never leave it.
        </p>
      </DialogButton>
    </div>
  );
}
