import type { ComponentType, JSX } from "preact";
import { capitalised } from "../controls/format.js";
import { lazy } from "../controls/lazy.js";
import { AddGraphs, Library } from "../graphs/library.js";
import { SolveView } from "../solve/view.js";
import { VIEWS, type View, view } from "../state/view.js";
import { Help } from "./help.js";
import { Notices } from "./notices.js";
import { Tools } from "./tools.js";
import "./shell.css";

const CONTENT: Record<View, ComponentType> = {
  solve: SolveView,
  compare: lazy(() => import("../compare/view.js")),
  explore: lazy(() => import("../explore/view.js")),
};

/** The source order is that of the keyboard, which reaches Solve first; the grid places the parts. */
export function App(): JSX.Element {
  const current = view.value;
  const Content = CONTENT[current];
  return (
    <>
      <header class="masthead">
        <div class="row brand">
          <img src="icon.svg" alt="" width={32} height={32} />
          <div>
            <h1>mwis-dd</h1>
            <p class="muted small">Maximum weight independent set</p>
          </div>
        </div>
        <nav aria-label="Views">
          {VIEWS.map((name) => (
            <a key={name} href={`#${name}`} aria-current={name === current && "page"}>
              {capitalised(name)}
            </a>
          ))}
        </nav>
      </header>
      <p class="lead">
        Finds the most valuable set of items in which no two conflict, and proves it the best.
      </p>
      <AddGraphs />
      <main class="stack">
        <Content />
      </main>
      <Library />
      <Help />
      <Tools />
      <Notices />
    </>
  );
}
