// Solves the graph on standard input by HiGHS, after a warm-up like the one that we get.
import { json } from "node:stream/consumers";
import { solveByHighs } from "../support/highs.mjs";
import { Random } from "../support/random.mjs";
import { uniform } from "../support/shapes.mjs";

const { graph, timeLimit } = await json(process.stdin);
solveByHighs({ ...uniform(new Random(1), 30, 0.2), weights: new Array(30).fill(1) }, 1);
console.log(JSON.stringify(solveByHighs(graph, timeLimit) ?? {}));
