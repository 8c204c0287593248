import type { ButtonHTMLAttributes, JSX } from "preact";

/** A button that looks like a link, for what is not the main thing to do. */
export function Quiet(props: ButtonHTMLAttributes<HTMLButtonElement>): JSX.Element {
  return <button type="button" class="quiet" {...props} />;
}
