import { readGraph, solve } from "mwis-dd";

// The reader for GraphML is one of those that are loaded when needed.
readGraph(`<graphml><graph>
  <edge source="a" target="b"/><edge source="b" target="c"/>
</graph></graphml>`)
  .then(solve)
  .then(({ status, solution }) => `${status} ${solution}`, String)
  .then((value) =>
    document.body.append(Object.assign(document.createElement("output"), { value })),
  );
