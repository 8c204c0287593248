import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../state/notices.js";

export interface Outcome<T> {
  readonly value?: T;
  readonly error?: string;
}

/** The outcome of the latest computation that has ended; that of an outdated one is dropped. */
export function useAwaited<T>(compute: () => Promise<T>, inputs: readonly unknown[]): Outcome<T> {
  const [outcome, setOutcome] = useState<Outcome<T>>({});
  useEffect(() => {
    let current = true;
    compute().then(
      (value) => current && setOutcome({ value }),
      (error: unknown) => current && setOutcome({ error: messageOf(error) }),
    );
    return () => {
      current = false;
    };
  }, inputs);
  return outcome;
}
