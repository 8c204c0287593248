import { Failure } from "../../scripts/process.mjs";
import { setUp } from "../../scripts/setup.mjs";
import { tools } from "../../scripts/tools.mjs";
import { mixedFamily } from "./families.mjs";
import { instancesFor } from "./instances.mjs";
import { geometricMean, mean, measure } from "./measure.mjs";
import { plainInstance } from "./plain.mjs";
import { cliqueSolver, highs } from "./rivals.mjs";
import { milliseconds, printTable, ratio, times } from "./table.mjs";

/** A peer that uses floating point may fall short of the optimum by a millionth. */
function agrees(rival, theirs, ours) {
  return rival.exact ? theirs === ours : theirs <= ours && ours - theirs <= ours / 1_000_000n;
}

/** The peer's mean time on a group, or a word on why it has none. */
function race(rival, group, results, timeLimit) {
  const seconds = [];
  for (const [index, graph] of group.graphs.entries()) {
    const instance = plainInstance(graph, group.settings);
    const restated = instance.as(rival.problem);
    const outcome = restated ? rival.solve(restated, timeLimit) : "too large";
    if (outcome === "time limit") {
      // The graphs after this one count as no time at all, which keeps this a lower bound.
      const spent = seconds.reduce((sum, next) => sum + next, timeLimit);
      return { proved: false, seconds: spent / group.graphs.length };
    }
    if (typeof outcome === "string") return outcome;
    const { status, value } = results[index];
    if (status === "optimal" && !agrees(rival, outcome.value, instance.restate(value))) {
      console.error(
        `${graph.name}: ${rival.name} has ${outcome.value}, we ${instance.restate(value)}`,
      );
      return "DISAGREES";
    }
    seconds.push(outcome.seconds);
  }
  return { proved: true, seconds: mean(seconds) };
}

function rivalsFor({ peers }) {
  if (peers.length === 0) setUp([tools.cliquer]);
  const commands = peers.length > 0 ? peers : [[tools.cliquer.locate()], ["highs"]];
  return commands.map(([path, ...args]) =>
    path === "highs" ? highs : cliqueSolver([path, ...args]),
  );
}

/** @param {import("./arguments.mjs").Request} request */
export async function peers(request) {
  const rivals = rivalsFor(request);
  const rows = [];
  const ratios = [];
  for (const group of await instancesFor(request, mixedFamily)) {
    const [ours] = await measure(group, [{ strategy: "auto" }], request.timeLimit);
    const theirs = rivals.map((rival) => race(rival, group, ours.results, request.timeLimit));
    const timings = theirs.filter((outcome) => typeof outcome !== "string");
    const [best] = timings.toSorted((a, b) => a.seconds - b.seconds);
    if (best) ratios.push(ours.seconds / best.seconds);
    const verdict = best ? ratio(ours, best) : "–";
    rows.push([
      group.name,
      milliseconds(ours),
      ...theirs.map((outcome) => (typeof outcome === "string" ? outcome : milliseconds(outcome))),
      best?.proved && ours.seconds > best.seconds ? `**${verdict}**` : verdict,
    ]);
  }
  printTable(
    "Against peers",
    "Milliseconds on one thread, without starting or reading: `auto` and HiGHS (on a clique " +
      "model) in WebAssembly, the others natively. Values are cross-checked, and losses are in " +
      `bold. With the limit of ${request.timeLimit} s as the time of any run that met it, the ` +
      `ratios' geometric mean is ${times(geometricMean(ratios))} and the worst is ` +
      `${times(Math.max(...ratios))}.`,
    ["Instance", "auto", ...rivals.map((rival) => rival.name), "auto / fastest peer"],
    rows,
  );
  if (rows.flat().includes("DISAGREES")) throw new Failure("A peer disagrees on an optimum.");
}
