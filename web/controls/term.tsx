import type { ComponentChildren, JSX } from "preact";
import { useId, useRef } from "preact/hooks";

interface TermProps {
  /** The explanation, shown on hover, focus or touch. */
  readonly means: string;
  readonly children: ComponentChildren;
}

const MARGIN = 8;

/** A word that explains itself where it appears. */
export function Term({ means, children }: TermProps): JSX.Element {
  const id = useId();
  const tip = useRef<HTMLSpanElement>(null);
  const hide = (): void => void tip.current?.togglePopover(false);
  const show = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    if (!tip.current) return;
    tip.current.togglePopover(true);
    const word = currentTarget.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = tip.current;
    const rightmost = document.documentElement.clientWidth - offsetWidth - MARGIN;
    const top = word.top > offsetHeight + MARGIN ? word.top - offsetHeight - 2 : word.bottom + 2;
    style.left = `${scrollX + Math.max(MARGIN, Math.min(word.left, rightmost))}px`;
    style.top = `${scrollY + top}px`;
  };
  return (
    <dfn
      class="term"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: focus shows the explanation to keyboard users
      tabIndex={0}
      aria-describedby={id}
      onPointerEnter={show}
      onPointerLeave={(event) => event.pointerType === "mouse" && hide()}
      onFocus={show}
      onBlur={hide}
    >
      {children}
      <span ref={tip} id={id} class="tip" role="tooltip" popover="auto">
        {means}
      </span>
    </dfn>
  );
}
