/** The browser can point at a wrong value only while it shows, so whatever folds one away opens. */
export function unfoldInvalidFields(): void {
  const unfold = ({ target }: Event): void => {
    for (const fold of document.querySelectorAll("details")) {
      if (target instanceof Node && fold.contains(target)) fold.open = true;
    }
  };
  addEventListener("invalid", unfold, { capture: true });
}
