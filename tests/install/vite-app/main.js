import { readGraph, solve } from "mwis-dd";

const graph = await readGraph("source,target\na,b\nb,c\n");
const { status, solution } = await solve(graph);
document.body.append(
  Object.assign(document.createElement("output"), { value: `${status} ${solution}` }),
);
