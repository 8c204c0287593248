// The entry point of every Web Worker: the one that runs the page's calls, and its helpers.
import { EngineLost, messageOf } from "../errors.js";
import { perform } from "../perform.js";
import { locateEngine } from "../platform/browser-host.js";
import type { Control } from "../solve/outcome.js";
import { serveAsHelper } from "../threads/helper.js";
import { holdLifeline } from "./lifeline.js";
import type { Reply, Request } from "./messages.js";

const running = new Map<number, AbortController>();
const reply = (message: Reply) => self.postMessage(message);

async function call({ id, name, input, controlled }: Request & { type: "call" }): Promise<void> {
  const aborter = new AbortController();
  const control: Control = {
    signal: aborter.signal,
    onOutcome: (outcome) => reply({ type: "outcome", id, outcome }),
  };
  running.set(id, aborter);
  try {
    const value = await perform(name, input as never, controlled ? control : undefined);
    reply({ type: "done", id, value });
  } catch (error) {
    const lost = error instanceof EngineLost;
    reply({ type: "failed", id, message: messageOf(lost ? error.cause : error), lost });
  } finally {
    running.delete(id);
  }
}

function serve(request: Request): void {
  if (request.type === "locate") locateEngine(request.address);
  else if (request.type === "call") call(request);
  else running.get(request.id)?.abort();
}

const receive =
  self.name === "mwis-helper"
    ? serveAsHelper((news) => self.postMessage(news), reportError)
    : serve;
self.onmessage = ({ data }) => receive(data);
holdLifeline();
