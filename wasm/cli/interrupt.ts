import { pause } from "#host";

/** The shell's convention for a command that Ctrl-C kept from finishing. */
export const interruptedStatus = 130;
/** npm and npx pass on a Ctrl-C that the terminal has already delivered. */
const echoMilliseconds = 500;

const aborter = new AbortController();
let firstPress: number | undefined;
let working = false;

export const interruption: AbortSignal = aborter.signal;

function onInterrupt(): void {
  const ends =
    firstPress === undefined ? !working : performance.now() > firstPress + echoMilliseconds;
  if (ends) process.exit(interruptedStatus);
  firstPress ??= performance.now();
  aborter.abort();
}

/** During the work, a first Ctrl-C aborts `interruption`. Any other ends the process. */
export async function interruptibly<Value>(work: () => Promise<Value>): Promise<Value> {
  if (!process.listeners("SIGINT").includes(onInterrupt)) process.on("SIGINT", onInterrupt);
  working = true;
  try {
    await pause(); // A run of short solves would otherwise never let the signal in.
    return await work();
  } finally {
    working = false;
  }
}
