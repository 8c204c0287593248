import { type Result, solve } from "mwis-dd";

const result: Result = await solve({ vertices: 2, edges: [[0, 1]], weights: [2, 3] });
console.log(result.status, result.value);

// @ts-expect-error Types that had decayed to `any` would let this through.
export const wrong: number = result.value;
