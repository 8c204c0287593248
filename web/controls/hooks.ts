import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../state/notices.js";

/**
 * The outcome of the latest computation that has ended. One runs at a time, and those that are
 * outdated while they wait, as by a dragged slider, are skipped.
 */
export function useAwaited<T>(compute: () => Promise<T>, inputs: readonly unknown[]) {
  const [outcome, setOutcome] = useState<{ value?: T; error?: string }>({});
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let current = true;
    queue.current = queue.current.then(async () => {
      if (!current) return;
      const next = await compute().then(
        (value) => ({ value }),
        (error: unknown) => ({ error: messageOf(error) }),
      );
      if (current) setOutcome(next);
    });
    return () => {
      current = false;
    };
  }, inputs);
  return outcome;
}

/** A ref for an element, and that element's size once it is known. */
export function useSize(): [RefObject<HTMLDivElement | null>, DOMRectReadOnly | undefined] {
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<DOMRectReadOnly>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([seen]) => setSize(seen?.contentRect));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, size];
}
