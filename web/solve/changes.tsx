import type { Result, Settings } from "mwis-dd";
import type { JSX } from "preact";
import { NumberField } from "../controls/field.js";
import { capitalised, difference, formatCount } from "../controls/format.js";
import { Quiet } from "../controls/quiet.js";
import { someOf } from "../controls/wording.js";
import { settings } from "../state/settings.js";
import { changesFrom, namesOf } from "./members.js";
import { answer, baseline, place, shownRun } from "./shown.js";
import { force, type Side } from "./solving.js";

const MOST_CHIPS = 8;
const SIDES = [
  ["include", "in"],
  ["exclude", "out"],
] as const;

const onlyIn = (these: Settings, those: Settings, side: Side) =>
  (these[side] ?? []).filter((label) => !those[side]?.includes(label));

/** Such as "Forcing Ada in"; empty if the same vertices are forced. */
function deedOf(before: Settings, after: Settings): string {
  const forced = SIDES.map(([side, word]) => [onlyIn(after, before, side), word] as const);
  const deeds = forced.flatMap(([labels, word]) =>
    labels.length > 0 ? `forcing ${someOf(labels)} ${word}` : [],
  );
  const released = SIDES.flatMap(([side]) => onlyIn(before, after, side)).filter(
    (label) => !forced.some(([labels]) => labels.includes(label)),
  );
  if (released.length > 0) deeds.push(`releasing ${someOf(released)}`);
  return capitalised(deeds.join(" and "));
}

function costOf(before: Result, after: Result): string {
  const [better, worse] = after.problem === "vertex-cover" ? [after, before] : [before, after];
  const loss = difference(better.value, worse.value);
  if (loss === "0") return "costs nothing";
  const amount = loss.startsWith("-") ? `gains ${loss.slice(1)}` : `costs ${loss}`;
  return `${amount}: from ${before.value} to ${after.value}`;
}

/** How the answer on show differs from its baseline, and at what cost. */
export function Changes(): JSX.Element | null {
  const [now, before] = [answer.value, baseline.value];
  if (!now || !before) return null;
  const { added, dropped } = changesFrom(before.members, now.members);
  const stepping = place.value > 0;
  const deed = stepping
    ? "Taking this one in place of the best"
    : deedOf(before.result.settings, now.result.settings);
  if (!deed && added.count + dropped.count === 0) return null;
  const proved = stepping || [before, now].every(({ result }) => result.status === "optimal");
  return (
    <p class="callout changes grow" aria-live="polite">
      <strong>
        {deed || "Against the run before, this one"} {costOf(before.result, now.result)}
        {proved ? "." : ", as far as the search got."}
      </strong>{" "}
      {added.count > 0 && <span>Now in: {namesOf(now.graph, added)}. </span>}
      {dropped.count > 0 && <span>Now out: {namesOf(now.graph, dropped)}.</span>}
    </p>
  );
}

export function Stepper(): JSX.Element | null {
  const { solutions } = shownRun.value?.result ?? {};
  if (!solutions) return null;
  const go = (to: number): void => {
    place.value = Math.max(0, Math.min(solutions.length - 1, to));
  };
  const step = (label: string, to: number) => (
    <button type="button" aria-disabled={!solutions[to]} onClick={() => go(to)}>
      {label}
    </button>
  );
  return (
    <div class="row inline-fields stepper">
      {step("Previous", place.value - 1)}
      {step("Next", place.value + 1)}
      <NumberField
        label="Solution"
        whole
        min={1}
        max={solutions.length}
        value={place.value + 1}
        onChange={(to = 1) => go(to - 1)}
      />
      <span>
        of {formatCount(solutions.length)} weighs <strong>{solutions[place.value]?.value}</strong>
      </span>
    </div>
  );
}

export function Forced(): JSX.Element | null {
  const forced = SIDES.flatMap(([side, word]) =>
    (settings.value[side] ?? []).map((label) => ({ label, word })),
  );
  if (forced.length === 0) return null;
  return (
    <div class="row small">
      <span class="muted">Forced</span>
      {forced.slice(-MOST_CHIPS).map(({ label, word }) => (
        <button
          key={word + label}
          type="button"
          class="chip"
          title="Release"
          onClick={() => force([label])}
        >
          {label} {word} <span aria-hidden="true">×</span>
        </button>
      ))}
      {forced.length > 1 && (
        <Quiet onClick={() => force(forced.map(({ label }) => label))}>
          Release all {formatCount(forced.length)}
        </Quiet>
      )}
    </div>
  );
}
