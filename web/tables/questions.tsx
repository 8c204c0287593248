import type { Graph, LikelyReading } from "mwis-dd";
import type { JSX } from "preact";
import { capitalised } from "../controls/format.js";
import type { ReadChoices } from "../graphs/source.js";
import { NO_LAYOUT } from "./table-choices.js";

type Answer = readonly [text: string, choices: ReadChoices];

interface AskProps {
  readonly question: string;
  readonly detail: string;
  readonly answers: readonly Answer[];
  readonly onChange: (changed: ReadChoices) => void;
}

function Ask({ question, detail, answers, onChange }: AskProps) {
  return (
    <fieldset class="callout question" aria-label={question}>
      <p>
        <strong>{question}</strong> {capitalised(detail)}.
      </p>
      <div class="row">
        {answers.map(([text, choices]) => (
          <button key={text} type="button" onClick={() => onChange(choices)}>
            {text}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

interface Changing {
  readonly onChange: (changed: ReadChoices) => void;
}

export function ReadingQuestion({
  doubt,
  readings,
  onChange,
}: Changing & { doubt: string; readings: readonly LikelyReading[] }): JSX.Element {
  const answers = readings.map(
    ({ description, options }): Answer => [
      capitalised(description),
      options.conflict ? { ...NO_LAYOUT, ...options } : options,
    ],
  );
  return (
    <Ask question="How is this table meant?" detail={doubt} answers={answers} onChange={onChange} />
  );
}

/** For a graph whose vertices have columns of numbers, none of which is called weight. */
export function WeightQuestion({ graph, onChange }: Changing & { graph: Graph }): JSX.Element {
  const columns = graph.source?.weightColumns.slice(0, 8) ?? [];
  const answers = columns.map((weightColumn): Answer => [weightColumn, { weightColumn }]);
  return (
    <Ask
      question="Which column holds the values?"
      detail="until one is chosen, every vertex counts 1"
      answers={[...answers, ["None of them", { weightColumn: "" }]]}
      onChange={onChange}
    />
  );
}
