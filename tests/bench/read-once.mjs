// Reads one file with the given options, and prints how long that took.
import { readFileSync } from "node:fs";
import { readGraph } from "mwis-dd";

const [file = "", options = "{}"] = process.argv.slice(2);
const bytes = readFileSync(file);
await readGraph("1 2\n"); // Loads the engine.
const start = performance.now();
const { vertices, edges } = await readGraph(bytes, { ...JSON.parse(options), packed: true });
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify({ vertices, edges: edges.length / 2, seconds }));
