import type { ComponentType, JSX } from "preact";
import { sentenceCase } from "../controls/format.js";
import { lazy } from "../controls/lazy.js";
import { Library } from "../graphs/library.js";
import { SolveView } from "../solve/view.js";
import { VIEWS, type View, view } from "../state/view.js";
import { Notices } from "./notices.js";
import { Tools } from "./tools.js";
import "./shell.css";

const CONTENT: Record<View, ComponentType> = {
  solve: SolveView,
  compare: lazy(() => import("../compare/view.js")),
  explore: lazy(() => import("../explore/view.js")),
};

export function App(): JSX.Element {
  const current = view.value;
  const Content = CONTENT[current];
  return (
    <>
      <header class="masthead">
        <div class="brand">
          <img src="icon.svg" alt="" width={32} height={32} />
          <div>
            <h1>mwis-dd</h1>
            <p class="muted small">Maximum weight independent set</p>
          </div>
        </div>
        <nav aria-label="Views">
          {VIEWS.map((name) => (
            <a key={name} href={`#${name}`} aria-current={name === current && "page"}>
              {sentenceCase(name)}
            </a>
          ))}
        </nav>
        <Tools />
      </header>
      <div class="workspace">
        <Library />
        <main class="stack">
          <Content />
        </main>
      </div>
      <Notices />
    </>
  );
}
