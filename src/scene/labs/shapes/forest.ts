import type { Reading as ShapeReading } from "../../../core/trace/shape.ts";
import type { Edge, Link } from "../../model.ts";
import { touchesOf } from "./history.ts";
import { type Depiction, Elements, type Stored } from "./twins.ts";

/** How far into a run its arrays are taken to be set up. */
const SET_UP = 4000;

/** Union-find's trees over their array. An arrow leads from each element to its parent. */
export function forestOf(
  stored: Stored,
  { link, rootsAreZero }: ShapeReading & { kind: "forest" },
): Depiction {
  const { reading, table } = stored;
  const elements = new Elements(stored);
  const used = Math.min(table.form === "flat" ? table.used.columns : table.used.rows, elements.length);
  const values = Array.from({ length: used }, (_, index) => elements.valueOf(index, link));
  // A global that is still 0 has not been set up yet, and is no child of element 0.
  const isEarly = !rootsAreZero && reading.snapshot.step < SET_UP && values.includes(0);
  const written = new Set(
    isEarly
      ? [...touchesOf(reading.snapshot, elements, 0)].flatMap(({ index, before }) =>
          before === undefined ? [] : [index],
        )
      : [],
  );
  const exists = (index: number) =>
    !Number.isNaN(values[index] ?? NaN) &&
    (rootsAreZero ? index > 0 : values[index] !== 0 || !isEarly || written.has(index));
  const parentOf = (index: number) =>
    values[index] !== index && exists(values[index]) ? values[index] : undefined;

  const members = [...values.keys()].filter(exists);
  const edges = new Map<number, Edge>();
  const isAbove = (index: number, other: number) => {
    let at: number | undefined = elements.twinOf(other);
    while (at !== undefined && at !== elements.twinOf(index)) at = edges.get(at)?.parent;
    return at !== undefined;
  };
  for (const index of members) {
    const parent = parentOf(index);
    // An edge that would close a cycle is still drawn, but holds nothing up.
    if (parent !== undefined && !isAbove(index, parent))
      edges.set(elements.twinOf(index), { parent: elements.twinOf(parent), side: index });
  }
  const trees = members.length - edges.size;
  return {
    view: {
      kind: "trees",
      key: `forest ${table.key}`,
      tables: [table.key],
      forest: { nodes: members.map(elements.twinOf), edges, isBinary: () => false },
      summary: `${table.title} is a forest of ${trees} ${trees === 1 ? "tree" : "trees"}.`,
    },
    twinsOf: elements.twinsOf,
    look(node) {
      const index = elements.indexOfTwin(node);
      if (index === undefined || !exists(index)) return undefined;
      const parent = parentOf(index);
      const address = elements.addressOf(index) + link.offset;
      const links: Link[] =
        parent === undefined
          ? []
          : [
              {
                state: "points",
                node: elements.twinOf(parent),
                role: "child",
                address,
                size: link.type.size,
              },
            ];
      return {
        ...elements.basis(index),
        name: String(index),
        cells: [{ address, type: link.type, text: String(index) }],
        links,
      };
    },
  };
}
