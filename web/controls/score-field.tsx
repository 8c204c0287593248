import { checkScore, optionTable, type ScoreFault, startingScores } from "mwis-dd";
import type { JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { Field } from "./field.js";

const HELP = `${optionTable.score.help}. It can use states (how many of the layer's states hold the vertex), weight, degree, neighbourhoodWeight, core and index, with + - * / ^, sqrt, min and max.`;

interface ScoreFieldProps {
  readonly label?: string;
  readonly value: string | undefined;
  /** Gets only right formulas, and undefined when the field is emptied. */
  readonly onChange: (formula: string | undefined) => void;
}

/** A formula for the `score` setting, which the engine checks at each keystroke. */
export function ScoreField(props: ScoreFieldProps): JSX.Element {
  const { label = optionTable.score.label, value = "" } = props;
  const [wrong, setWrong] = useState<ScoreFault & { readonly text: string }>();
  const input = useRef<HTMLInputElement>(null);
  const faultId = useId();
  // A check ends after the render that began it.
  const latest = useRef(props);
  latest.current = props;

  const check = async (field: HTMLInputElement): Promise<void> => {
    const text = field.value;
    field.setCustomValidity(text.trim() === value ? "" : "The formula is still being checked");
    // Whatever keeps the engine from checking a formula is reported when it is used.
    const fault = text.trim() ? await checkScore(text).catch(() => undefined) : undefined;
    if (field.value !== text) return;
    field.setCustomValidity(fault?.message ?? "");
    setWrong(fault && { ...fault, text });
    if (fault || text.trim() === (latest.current.value ?? "")) return;
    latest.current.onChange(text.trim() || undefined);
  };
  const show = (text: string): void => {
    if (!input.current) return;
    input.current.value = text;
    void check(input.current);
  };
  useEffect(() => {
    if (input.current !== document.activeElement) show(value);
  }, [value]);

  return (
    <Field label={label} help={HELP} wide>
      {(id) => (
        <>
          <div class="line score">
            <input
              id={id}
              ref={input}
              type="text"
              placeholder="Such as states / weight"
              spellcheck={false}
              autocapitalize="off"
              autocomplete="off"
              aria-invalid={wrong !== undefined}
              aria-describedby={wrong && faultId}
              onInput={(event) => check(event.currentTarget)}
            />
            <select
              aria-label="Starting formulas"
              onChange={({ currentTarget }) => {
                show(currentTarget.value);
                currentTarget.value = "";
              }}
            >
              <option value="" hidden>
                Try…
              </option>
              {startingScores.map(({ formula, about }) => (
                <option key={formula} value={formula}>
                  {formula} ({about})
                </option>
              ))}
            </select>
          </div>
          {wrong && (
            <p id={faultId} class="score-fault error small" role="alert">
              <code>
                {wrong.text.slice(0, wrong.start)}
                <mark>{wrong.text.slice(wrong.start, wrong.end) || " "}</mark>
                {wrong.text.slice(wrong.end)}
              </code>
              {wrong.message}
            </p>
          )}
        </>
      )}
    </Field>
  );
}
