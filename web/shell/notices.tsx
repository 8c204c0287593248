import type { JSX } from "preact";
import { Quiet } from "../controls/quiet.js";
import { dismiss, notices } from "../state/notices.js";

export function Notices(): JSX.Element {
  return (
    <div class="stack tight notices">
      {notices.value.map((notice, place) => (
        <div key={place} class={`notice line callout ${notice.tone}`} role="alert">
          <p class="grow">{notice.text}</p>
          {notice.action && (
            <Quiet
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Quiet>
          )}
          <Quiet onClick={() => dismiss(notice)}>Dismiss</Quiet>
        </div>
      ))}
    </div>
  );
}
