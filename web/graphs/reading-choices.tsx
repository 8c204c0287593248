import { type Graph, type NamedInput, optionTable } from "mwis-dd";
import type { JSX } from "preact";
import { Field, SelectField, TextField } from "../controls/field.js";
import { OptionField, SettingField } from "../controls/option-field.js";
import { Quiet } from "../controls/quiet.js";
import { whileLoading } from "../state/graphs.js";
import { notifyError } from "../state/notices.js";

import type { ReadChoices } from "./source.js";

interface WeightsFileProps {
  readonly file?: NamedInput;
  readonly onChange: (file?: NamedInput) => void;
}

function WeightsFileField({ file, onChange }: WeightsFileProps) {
  const take = async (chosen?: File): Promise<void> => {
    if (!chosen) return;
    onChange({ name: chosen.name, content: new Uint8Array(await chosen.arrayBuffer()) });
  };
  return (
    <Field wide label={optionTable.weightsFile.label} help={optionTable.weightsFile.help}>
      {(id) =>
        file ? (
          <p>
            {file.name}
            <Quiet onClick={() => onChange(undefined)}>Remove</Quiet>
          </p>
        ) : (
          <input
            id={id}
            type="file"
            onChange={(event) =>
              whileLoading(take(event.currentTarget.files?.[0]).catch(notifyError))
            }
          />
        )
      }
    </Field>
  );
}

interface ChoicesProps {
  readonly graph?: Graph;
  readonly choices: ReadChoices;
  readonly onChange: (changed: ReadChoices) => void;
}

export function ReadingChoices({ graph, choices, onChange: change }: ChoicesProps): JSX.Element {
  const columns = graph?.source?.weightColumns ?? [];
  return (
    <details>
      <summary>Change how it is read</summary>
      <div class="fields">
        <OptionField name="format" settings={choices} onChange={change} />
        {(columns.length > 0 || choices.weightColumn) && (
          <SelectField
            label="Weight column"
            choices={[["", "Detect"], ...columns.map((column) => [column, column] as const)]}
            value={choices.weightColumn ?? ""}
            onChange={(column) => change({ weightColumn: column || undefined })}
          />
        )}
        {!graph?.source?.table && (
          <TextField
            label={optionTable.labelColumn.label}
            help={optionTable.labelColumn.help}
            placeholder="Detect"
            value={choices.labelColumn}
            onChange={(labelColumn) => change({ labelColumn })}
          />
        )}
        <OptionField name="decimalMark" settings={choices} onChange={change} />
        <OptionField name="vertices" settings={choices} onChange={change} />
        <OptionField name="round" settings={choices} onChange={change} />
        <SettingField name="loops" />
        <WeightsFileField
          file={choices.weightsFile}
          onChange={(weightsFile) => change({ weightsFile })}
        />
      </div>
    </details>
  );
}
