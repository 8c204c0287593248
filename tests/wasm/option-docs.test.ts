import { readFileSync } from "node:fs";
import { type OptionInfo, optionTable } from "mwis-dd";
import { expect, test } from "vitest";
import { workspace } from "./support/command.js";

const code = (value: unknown) => `\`${value}\``;

function rowOf({ flag, kind, values, min, max, help, default: usual }: OptionInfo): string {
  const range = max === undefined ? `${min} or more` : `${min} to ${max}`;
  const numeric = kind === "integer" || kind === "number";
  // The techniques change with the engine, so the manual leaves them to the command's help.
  const names = flag === "--without" ? "see `--help`" : values?.map(code).join(", ");
  const allowed = names ?? (numeric && min !== undefined ? range : kind);
  return `| ${code(flag)} | ${allowed} | ${usual ? code(usual) : ""} | ${help} |`;
}

test("the manual's table of options is the real one", () => {
  const manual = readFileSync(new URL("../../docs/api.md", import.meta.url), "utf8");
  const table = manual.split("\n\n").find((block) => block.startsWith("| Option |"));
  expect(table?.split("\n").slice(2)).toEqual(Object.values(optionTable).map(rowOf));
});

test("the command's help names every option", async () => {
  const { mwis } = workspace();
  const [solve, compare] = await Promise.all([mwis("solve --help"), mwis("help compare")]);
  expect([solve.status, compare.status]).toEqual([0, 0]);
  for (const { flag } of Object.values(optionTable))
    expect(solve.out + compare.out).toContain(`${flag} `);
});
