import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

interface DialogProps {
  readonly title: string;
  /** The dialog closes when a form in it with `method="dialog"` is submitted. */
  readonly children: ComponentChildren;
}

function Dialog({ title, children, onClose }: DialogProps & { readonly onClose: () => void }) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <div class="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
      <button type="button" class="quiet close" onClick={() => dialog.current?.close()}>
        Close
      </button>
    </dialog>
  );
}

interface DialogButtonProps extends DialogProps {
  readonly label: string;
  readonly class?: string;
}

export function DialogButton({ label, class: style, ...dialog }: DialogButtonProps): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class={style} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && <Dialog {...dialog} onClose={() => setOpen(false)} />}
    </>
  );
}
