/**
 * The first click of a double click may put another button under the pointer, as when Stop gives
 * way to Resume. The second click was not meant for that one.
 */
export function ignoreStrayClicks(): void {
  let meant: string | undefined;
  const guard = (event: MouseEvent): void => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    const name = button?.ariaLabel ?? button?.textContent ?? undefined;
    if (event.detail <= 1) meant = name;
    else if (button && meant !== undefined && name !== meant) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  addEventListener("click", guard, { capture: true });
}

/** The browser can point at a wrong value only while it shows, so whatever folds one away opens. */
export function unfoldInvalidFields(): void {
  const unfold = ({ target }: Event): void => {
    for (const fold of document.querySelectorAll("details")) {
      if (target instanceof Node && fold.contains(target)) fold.open = true;
    }
  };
  addEventListener("invalid", unfold, { capture: true });
}
