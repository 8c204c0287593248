import { checkComparison } from "mwis-dd";
import { baseName, counted } from "../controls/format.js";
import { comparedGraphs, graphsReady, sources } from "../state/graphs.js";
import { messageOf, notify } from "../state/notices.js";
import { settings } from "../state/settings.js";
import type { Plan } from "./comparison.js";
import { named, withUniqueNames } from "./configuration.js";
import { acrossWidths, DEFAULT_TIME_LIMIT } from "./experiments.js";
import { pickedGraphs } from "./graph-picker.js";
import { graphsOf, optionsOf, resume, running } from "./runner.js";
import { addComparison } from "./saved.js";
import { chosenConfigurations, setup } from "./setup.js";

/** A plan that is wrong is neither run nor saved. */
export async function start(title: string, plan: Plan): Promise<void> {
  if (running.value) return notify("A comparison is running. Stop it to start another.");
  try {
    await checkComparison(await graphsOf(plan), optionsOf(plan));
    if (!running.value) await resume(addComparison({ title, plan, results: [] }));
  } catch (error) {
    notify(`Nothing was run. ${messageOf(error)}`, "error");
  }
}

export async function comparePicked(sweep = false): Promise<void> {
  await graphsReady();
  const { problem, weights, loops, width, timeLimit = DEFAULT_TIME_LIMIT } = settings.value;
  const configurations = sweep
    ? acrossWidths(chosenConfigurations.value)
    : chosenConfigurations.value;
  const graphs = pickedGraphs.value;
  const [first] = graphs;
  if (!first) return notify("Add a graph, or tick one in the list, to compare strategies on it.");
  if (configurations.length === 0) return notify("Add a strategy to compare.");
  const source = sources.value.find(({ id }) => graphs.every(({ sourceId }) => sourceId === id));
  const others = graphs.length > 1 ? ` and ${counted(graphs.length - 1, "other graph")}` : "";
  const part = graphs.length < comparedGraphs.value.length ? " (part)" : "";
  const subject = source && others ? source.title + part : baseName(first.name) + others;
  await start(sweep ? `Widths on ${subject}` : subject, {
    graphs: withUniqueNames(graphs.map(({ id, name }) => ({ id, name }))),
    configurations: named(configurations),
    settings: { problem, weights, loops, width: sweep ? undefined : width, timeLimit },
    repeat: setup.value.repeat,
  });
}
