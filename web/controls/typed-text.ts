import type { InputHTMLAttributes } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * Props for an input that reports each keystroke, yet keeps half-typed text such as "0." or "a,":
 * `text` replaces what it shows only when it changes while the user is elsewhere.
 */
export function useTypedText(
  text: string,
  onType: (input: HTMLInputElement) => void,
): Pick<InputHTMLAttributes<HTMLInputElement>, "ref" | "onInput"> {
  const ref = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (ref.current && ref.current !== document.activeElement) ref.current.value = text;
  }, [text]);
  return { ref, onInput: (event) => onType(event.currentTarget) };
}
