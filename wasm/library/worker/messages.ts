import type { OperationName } from "../operations.js";
import type { Outcome } from "../solve/outcome.js";

export type Request =
  | { readonly type: "locate"; readonly address: string }
  | {
      readonly type: "call";
      readonly id: number;
      readonly name: OperationName;
      readonly input: unknown[];
      readonly controlled: boolean;
    }
  | { readonly type: "abort"; readonly id: number };

export type Reply = { readonly id: number } & (
  | { readonly type: "outcome"; readonly outcome: Outcome }
  | { readonly type: "done"; readonly value: unknown }
  | { readonly type: "failed"; readonly message: string; readonly lost: boolean }
);
