import { Failure } from "../../scripts/process.mjs";
import { setUp } from "../../scripts/setup.mjs";
import { tools } from "../../scripts/tools.mjs";
import { mixedFamily } from "./families.mjs";
import { instancesFor } from "./instances.mjs";
import { geometricMean, mean, measure } from "./measure.mjs";
import { plainInstance } from "./plain.mjs";
import { executable, highs } from "./rivals.mjs";
import { milliseconds, printTable, ratio, times } from "./table.mjs";

/** Differences among shorter times say more about a process's start than about its method. */
const shortestSeconds = 0.001;

/** An optimum lies between our value and bound. In floating point it may fall a millionth short. */
function agrees(rival, optimum, value, bound) {
  return value - (rival.exact ? 0n : value / 1_000_000n) <= optimum && optimum <= bound;
}

/** The peer's mean time on a group, or a word on why it has none. */
function race(rival, group, results, timeLimit) {
  if (group.peers && !group.peers.includes(rival.name)) return "–";
  const seconds = [];
  for (const [index, graph] of group.graphs.entries()) {
    const instance = plainInstance(graph, group.settings);
    const restated = instance.as(rival.problem);
    const outcome = restated ? rival.solve(restated, timeLimit) : "too large";
    if (outcome === "time limit") {
      // The graphs after this one count as no time at all, which keeps this a lower bound.
      const spent = seconds.reduce((sum, next) => sum + next, timeLimit);
      return { name: rival.name, proved: false, seconds: spent / group.graphs.length };
    }
    if (typeof outcome === "string") return outcome;
    const { value, bound } = results[index];
    const [low, high] = [value, bound].map(instance.restate);
    if (!agrees(rival, outcome.value, low, high)) {
      console.error(`${graph.name}: ${rival.name} has ${outcome.value}, we ${low} to ${high}`);
      return "DISAGREES";
    }
    seconds.push(outcome.seconds);
  }
  return { name: rival.name, proved: true, seconds: mean(seconds) };
}

function rivalsFor({ peers }) {
  if (peers.length === 0) {
    setUp([tools.cliquer]);
    return [executable({ command: [tools.cliquer.locate()] }), highs];
  }
  return peers.map((peer) => (peer.command[0] === "highs" ? highs : executable(peer)));
}

/** Our timing on a group, each peer's outcome, and the timing of the fastest. */
async function contest(group, rivals, timeLimit) {
  const [ours] = await measure(group, [{ strategy: "auto" }], timeLimit);
  const theirs = rivals.map((rival) => race(rival, group, ours.results, timeLimit));
  const [best] = theirs
    .filter((outcome) => typeof outcome !== "string")
    .sort((a, b) => b.proved - a.proved || a.seconds - b.seconds);
  return { name: group.name, kind: group.kind, ours, theirs, best };
}

function instanceRow({ name, ours, theirs, best }) {
  const verdict = best ? ratio(ours, best) : "–";
  return [
    name,
    milliseconds(ours),
    ...theirs.map((outcome) => (typeof outcome === "string" ? outcome : milliseconds(outcome))),
    best?.proved && ours.seconds > best.seconds ? `**${verdict}**` : verdict,
  ];
}

/** The peers that were most often the fastest to prove. */
function strongest(contests) {
  const winners = contests.filter(({ best }) => best?.proved).map(({ best }) => best.name);
  const wins = (name) => winners.filter((winner) => winner === name).length;
  const most = Math.max(...winners.map(wins));
  return [...new Set(winners)].filter((name) => wins(name) === most).join(", ") || "–";
}

function kindRow(kind, contests, timeLimit) {
  const counted = ({ seconds }) => Math.min(Math.max(seconds, shortestSeconds), timeLimit);
  const ratios = contests
    .filter(({ ours, best }) => best && (ours.proved || best.proved))
    .map(({ ours, best }) => counted(ours) / counted(best));
  const shown = (factor) => (factor > 1 ? `**${times(factor)}**` : times(factor));
  return [
    kind,
    contests.length,
    contests.filter(({ ours }) => ours.proved).length,
    contests.filter(({ best }) => best?.proved).length,
    ...(ratios.length > 0 ? [geometricMean(ratios), Math.max(...ratios)].map(shown) : ["–", "–"]),
    strongest(contests),
  ];
}

function printKinds(contests, timeLimit) {
  const ofKind = (kind) => contests.filter((contest) => contest.kind === kind);
  const kinds = [...new Set(contests.map(({ kind }) => kind).filter(Boolean))];
  printTable(
    "By kind",
    "The ratios are `auto`'s time over the fastest peer's, on the instances that either proves. " +
      `A run that met the limit counts as ${timeLimit} s, and one under a millisecond as one. ` +
      "The strongest peer is the one that was most often the fastest.",
    [
      "Kind",
      "Instances",
      "auto proves",
      "A peer proves",
      "Geometric mean",
      "Worst",
      "Strongest peer",
    ],
    [
      ...kinds.map((kind) => kindRow(kind, ofKind(kind), timeLimit)),
      kindRow("All", contests, timeLimit),
    ],
  );
}

/** @param {import("./arguments.mjs").Request} request */
export async function peers(request) {
  const rivals = rivalsFor(request);
  const contests = [];
  for (const group of await instancesFor(request, mixedFamily)) {
    contests.push(await contest(group, rivals, request.timeLimit));
    console.error(instanceRow(contests.at(-1)).join(" | "));
  }
  printTable(
    "Against peers",
    "Milliseconds on one thread, without starting or reading: `auto` and HiGHS (on a clique " +
      "model) in WebAssembly, the others natively. Values are cross-checked, and losses are in bold.",
    ["Instance", "auto", ...rivals.map((rival) => rival.name), "auto / fastest peer"],
    contests.map(instanceRow),
  );
  printKinds(contests, request.timeLimit);
  if (contests.some(({ theirs }) => theirs.includes("DISAGREES"))) {
    throw new Failure("A peer disagrees on an optimum.");
  }
}
