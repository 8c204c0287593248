import type { JSX } from "preact";
import { dismiss, notices } from "../state/notices.js";

export function Notices(): JSX.Element {
  return (
    <div class="notices">
      {notices.value.map((notice, place) => (
        <div key={place} class={`notice callout ${notice.tone}`} role="alert">
          <p>{notice.text}</p>
          {notice.action && (
            <button
              type="button"
              class="quiet"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </button>
          )}
          <button type="button" class="quiet" onClick={() => dismiss(notice)}>
            Dismiss
          </button>
        </div>
      ))}
    </div>
  );
}
