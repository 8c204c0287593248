// Which vertex each label of a node table means. A misfit must never become a vertex of its own.
import type { Builder } from "../../builder.js";
import { excerpt } from "../../faults.js";
import { plainLabel } from "../columns.js";
import { wholeNumber } from "../numbers.js";
import { gist } from "../spellings.js";
import { TypedLabels } from "../typed-labels.js";

/** The table's labels as the graph spells them. Those that it lacks stay as they are. */
export function aligned(
  labels: readonly string[],
  name: string,
  builder: Builder,
): readonly string[] {
  let vertices = builder.labels();
  const typed = new TypedLabels(builder, vertices);
  let own: readonly string[] = labels.map((label) => typed.usual(label));
  let known = new Set(vertices);
  if (own.every((label) => known.has(label))) return own;

  if (own.every(wholeNumber) && vertices.every(wholeNumber)) {
    if (
      own.some(
        (label) => !known.has(label) && /^\d+$/.test(label) !== /^\d+$/.test(vertices[0] ?? ""),
      )
    ) {
      builder.spellNumbersPlainly();
      vertices = builder.labels();
      known = new Set(vertices);
      own = own.map(plainLabel);
    }
    own = byNumber(bySpelling(own, vertices, name, builder), known, name, builder);
  } else own = bySpelling(own, vertices, name, builder);

  const shared = new Set(own.filter((label) => known.has(label))).size;
  // Mostly strangers on both sides are two lists of different things.
  if (vertices.length > 0 && 2 * shared < Math.min(own.length, vertices.length)) {
    throw new Error(
      shared === 0
        ? "none of its labels is a vertex of the graph"
        : "few of its labels are vertices of the graph",
    );
  }
  return own;
}

/** R counts from 1 and Python from 0, and a graph and its weights may come from one each. */
function byNumber(
  labels: readonly string[],
  known: ReadonlySet<string>,
  name: string,
  builder: Builder,
) {
  const [stranger] = labels.filter((label) => !known.has(label));
  if (stranger === undefined) return labels;
  const listed = new Set(labels);
  const covers = (shift: number): boolean =>
    [...known].every((id) => listed.has(String(Number(id) - shift)));
  const shift = known.size > 1 && !covers(0) ? [1, -1].find(covers) : undefined;
  if (shift && listed.size === known.size && listed.has(shift === 1 ? "0" : "1")) {
    builder.warn(
      `${name} counts from ${shift === 1 ? "0 and the graph from 1" : "1 and the graph from 0"}, so its ids were shifted`,
    );
    return labels.map((label) => String(Number(label) + shift));
  }
  if (shift) throw new Error("its ids seem to be off by one from those of the graph");
  if (builder.isCounted()) {
    throw new Error(
      `it weighs ${stranger}, but the graph has only the ${known.size} vertices that its file counts`,
    );
  }
  return labels;
}

/** "ann lee" is "Ann Lee", where the graph has only the one and the table only the other. */
function bySpelling(
  labels: readonly string[],
  vertices: readonly string[],
  name: string,
  builder: Builder,
) {
  const listed = new Set(labels);
  const known = new Set(vertices);
  const loosely = (label: string): string =>
    gist(label)
      .replace(/^0+(?=\d+$)/, "")
      .replace(/[\s._-]+/g, " ");
  const unweighed = new Map<string, string | undefined>();
  for (const vertex of vertices.filter((label) => !listed.has(label))) {
    unweighed.set(loosely(vertex), unweighed.has(loosely(vertex)) ? undefined : vertex);
  }
  const matched = labels.map((label) =>
    known.has(label) ? label : (unweighed.get(loosely(label)) ?? label),
  );
  const changed = labels.flatMap((label, at) =>
    label === matched[at] ? [] : `${excerpt(label)} for ${excerpt(matched[at] ?? "")}`,
  );
  builder.warnOf(
    changed.length,
    "label",
    "labels",
    `in ${name} had another spelling than in the graph, such as ${changed[0]}`,
  );
  return matched;
}
