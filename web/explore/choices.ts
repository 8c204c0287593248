import { computed } from "@preact/signals";
import type { DiagramKind, Strategy } from "mwis-dd";
import { exploreLink } from "../state/handoff.js";

export const KINDS: readonly DiagramKind[] = ["exact", "restricted", "relaxed"];

/** The slider's stops: every width that can be drawn, then the sizes that a search uses. */
export const WIDTHS = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 25, 50, 100, 250, 500, 1000];

export interface Choices {
  readonly kind: DiagramKind;
  readonly width: number;
  readonly left: Strategy;
  readonly right: Strategy;
}

/** They live in the link, as "kind width left right". */
export const choices = computed((): Choices => {
  const [kind, width, left = "min", right = "cbc-fixed"] = exploreLink.value.split(" ");
  return {
    kind: KINDS.find((known) => known === kind) ?? "relaxed",
    width: WIDTHS.find((known) => known === Number(width)) ?? 3,
    left,
    right,
  };
});

export function choose(change: Partial<Choices>): void {
  const { kind, width, left, right } = { ...choices.value, ...change };
  exploreLink.value = [kind, width, left, right].join(" ");
}
