import { InvalidArgumentError } from "commander";
import type { Cell } from "../library/types/compare.js";

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be I/N with I from 1 to N, such as 2/8.");
}

/** Deals cells in turn, starting each graph one further on, lest a shard get only one strategy. */
export function inShard(
  { graph, configuration }: Cell,
  configurations: number,
  shard: Shard,
): boolean {
  const turn = graph * configurations + ((graph + configuration) % configurations);
  return turn % shard.count === shard.index - 1;
}
