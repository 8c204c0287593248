import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId } from "preact/hooks";
import { download } from "../controls/download.js";
import { useSize } from "../controls/hooks.js";
import { Quiet } from "../controls/quiet.js";
import { type Drawing, toSvg, toSvgFile } from "./drawing.js";

const waiting = new Map<HTMLElement, Drawing>();
let resting = false;

/** One chart a task, with a rest in proportion, so that live charts never hold up the page. */
function drawNext(): void {
  const [next] = waiting;
  resting = next !== undefined;
  if (!next) return;
  const [host, drawing] = next;
  const start = performance.now();
  waiting.delete(host);
  try {
    if (host.clientWidth > 0) host.replaceChildren(toSvg(drawing, host.clientWidth));
  } finally {
    setTimeout(drawNext, 20 + 2 * (performance.now() - start));
  }
}

function requestDrawing(host: HTMLElement, drawing: Drawing): void {
  waiting.set(host, drawing);
  if (resting) return;
  resting = true;
  setTimeout(drawNext);
}

interface ChartProps {
  readonly title: string;
  readonly drawing: Drawing;
  readonly card?: boolean;
  /** How to read the chart. */
  readonly children: ComponentChildren;
}

export function Chart({ title, drawing, card, children }: ChartProps): JSX.Element {
  const id = useId();
  const [canvas, size] = useSize();
  useEffect(() => {
    if (canvas.current) requestDrawing(canvas.current, drawing);
  }, [drawing, size?.width]);
  const save = (): void => {
    const name = title.toLowerCase().replace(/\W+/g, "-");
    download(`${name}.svg`, toSvgFile(drawing, title), "image/svg+xml");
  };
  return (
    <figure class={card ? "card" : "stack"} aria-labelledby={id}>
      <div class="row spread">
        <h3 id={id}>{title}</h3>
        <Quiet aria-describedby={id} onClick={save}>
          Download SVG
        </Quiet>
      </div>
      <div ref={canvas} class="chart-canvas" role="img" aria-labelledby={`${id}-caption`} />
      <figcaption id={`${id}-caption`} class="muted small">
        {children}
      </figcaption>
    </figure>
  );
}
