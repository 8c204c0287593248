import type { Term, Test } from "../../../options/table-syntax.js";
import type { ReadOptions } from "../../../types/graph.js";
import type { ColumnRole } from "../../../types/table.js";
import type { Builder } from "../../builder.js";
import type { Frame } from "../frame.js";
import type { Spelling } from "../numbers.js";
import type { TypedLabels } from "../typed-labels.js";

/** What the reader of each layout works with. */
export interface Job {
  readonly frame: Frame;
  readonly builder: Builder;
  readonly typed: TypedLabels;
  readonly options: ReadOptions;
  readonly tests: readonly Test[];
  readonly rules: readonly (readonly Term[])[];
  readonly spelling: Spelling;
  /** The reader notes here what it uses each column for. */
  readonly roles: ColumnRole[];
}
