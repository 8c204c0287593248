import type { ComponentType, JSX } from "preact";
import { sentenceCase } from "../controls/format.js";
import { linkQuery } from "../state/link.js";
import { useStore } from "../state/store.js";
import { VIEWS, type View, view } from "../state/view.js";
import { Notices } from "./notices.js";
import "./shell.css";

const CONTENT: Partial<Record<View, ComponentType>> = {};

export function App(): JSX.Element {
  const current = useStore(view);
  const query = useStore(linkQuery);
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
            <a key={name} href={`#${name}?${query}`} aria-current={name === current && "page"}>
              {sentenceCase(name)}
            </a>
          ))}
        </nav>
      </header>
      <div class="workspace">
        <aside />
        <main class="stack">{Content && <Content />}</main>
      </div>
      <Notices />
    </>
  );
}
