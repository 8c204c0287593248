// Takes the place of perform.ts in a browser, and runs each operation in one reused worker.
import { spawn } from "#spawn";
import { EngineLost } from "../errors.js";
import type { Perform } from "../operations.js";
import type { Control } from "../solve/outcome.js";
import { watchWorker } from "./lifeline.js";
import type { Reply, Request } from "./messages.js";
import { forTransfer } from "./transfer.js";

interface Call {
  resolve(value: never): void;
  reject(error: unknown): void;
  readonly control?: Control;
}

const calls = new Map<number, Call>();
let callsMade = 0;
let current: Worker | undefined;

function send(request: Request, transfer: ArrayBuffer[] = []): void {
  current?.postMessage(request, transfer);
}

function receive(reply: Reply): void {
  const call = calls.get(reply.id);
  if (reply.type === "done") {
    call?.resolve(reply.value as never);
  } else if (reply.type === "failed") {
    call?.reject(reply.lost ? new EngineLost(reply.message) : new Error(reply.message));
  } else {
    try {
      call?.control?.onOutcome?.(reply.outcome);
    } catch (error) {
      send({ type: "abort", id: reply.id });
      call?.reject(error);
    }
  }
}

function startWorker(): Worker {
  const { worker, address } = spawn();
  watchWorker(worker, receive, (cause) => {
    if (worker !== current) return;
    worker.terminate();
    current = undefined;
    for (const call of calls.values()) call.reject(new EngineLost(cause));
  });
  worker.postMessage({ type: "locate", address } satisfies Request);
  return worker;
}

export const perform: Perform = async (name, parameters, control) => {
  const { input, transfer } = forTransfer(parameters);
  const id = ++callsMade;
  const abort = () => send({ type: "abort", id });
  current ??= startWorker();
  try {
    return await new Promise<never>((resolve, reject) => {
      calls.set(id, { resolve, reject, control });
      send({ type: "call", id, name, input, controlled: control !== undefined }, transfer);
      if (control?.signal?.aborted) abort();
      control?.signal?.addEventListener("abort", abort);
    });
  } finally {
    calls.delete(id);
    control?.signal?.removeEventListener("abort", abort);
  }
};
