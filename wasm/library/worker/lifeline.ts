// A worker that is killed or closes itself fires no event. So each holds a lock for life, and
// its parent learns of its death by being granted that lock.

interface Lifeline {
  readonly lifeline: string;
}

export function holdLifeline(): void {
  if (!navigator.locks) return;
  const lifeline = `mwis-dd ${crypto.randomUUID()}`;
  const holdForever = () => new Promise(() => self.postMessage({ lifeline } satisfies Lifeline));
  // Where storage is blocked so are locks, and error events are all there is to go by.
  navigator.locks.request(lifeline, holdForever).catch(() => {});
}

export function watchWorker<Message extends object>(
  worker: Worker,
  onMessage: (message: Message) => void,
  onLost: (cause: string) => void,
): void {
  worker.onmessage = ({ data }: MessageEvent<Message | Lifeline>) => {
    if ("lifeline" in data)
      navigator.locks.request(data.lifeline, () => onLost("its worker ended"));
    else onMessage(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    onLost(event.message || "its worker could not be loaded");
  };
  worker.onmessageerror = () => onLost("a message from its worker could not be read");
}
