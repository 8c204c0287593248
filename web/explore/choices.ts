import { computed } from "@preact/signals";
import type { DiagramKind, Strategy } from "mwis-dd";
import { exploreLink } from "../state/handoff.js";

export const KINDS: readonly DiagramKind[] = ["exact", "restricted", "relaxed"];

/** The slider's stops: every width that can be drawn, then the sizes that a search uses. */
export const WIDTHS = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 25, 50, 100, 250, 500, 1000];

export interface Ordering {
  readonly strategy: Strategy;
  readonly score?: string;
}

export interface Choices {
  readonly kind: DiagramKind;
  readonly width: number;
  /** The left side's and the right side's. */
  readonly orderings: readonly Ordering[];
}

/** They live in the link, as "kind width left right;left formula;right formula". */
export const choices = computed((): Choices => {
  const [words = "", ...scores] = exploreLink.value.split(";");
  const [kind, width, left = "min", right = "cbc-fixed"] = words.split(" ");
  return {
    kind: KINDS.find((known) => known === kind) ?? "relaxed",
    width: WIDTHS.find((known) => known === Number(width)) ?? 3,
    orderings: [left, right].map((strategy, side) => ({
      strategy,
      score: scores[side] || undefined,
    })),
  };
});

export function choose(change: Partial<Choices>): void {
  const { kind, width, orderings } = { ...choices.value, ...change };
  const words = [kind, width, ...orderings.map(({ strategy }) => strategy)].join(" ");
  exploreLink.value = [words, ...orderings.map(({ score }) => score)].join(";").replace(/;+$/, "");
}
