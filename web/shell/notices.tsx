import type { JSX } from "preact";
import { dismiss, notices } from "../state/notices.js";
import { useStore } from "../state/store.js";

export function Notices(): JSX.Element {
  return (
    <div class="notices">
      {useStore(notices).map((notice) => (
        <div key={notice.text} class={`notice callout ${notice.tone}`} role="alert">
          <p>{notice.text}</p>
          {notice.action && (
            <button type="button" class="quiet" onClick={notice.action.run}>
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
