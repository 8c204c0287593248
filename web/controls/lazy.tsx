import type { ComponentType, JSX } from "preact";
import { useAwaited } from "./hooks.js";

const FAILED = "This part of the page could not be fetched. Check your connection and reload.";

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): (props: Props) => JSX.Element {
  let Loaded: ComponentType<Props> | undefined;
  return (props) => {
    const { error } = useAwaited(async () => {
      Loaded ??= (await load()).default;
    }, []);
    if (Loaded) return <Loaded {...props} />;
    return <p class="placeholder">{error ? FAILED : "Loading…"}</p>;
  };
}
