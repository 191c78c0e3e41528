import { type CType, isBool, type StructType } from "../../../core/memory/types.ts";
import { edgesFrom } from "../../../core/shapes/edges.ts";
import type { EdgeStorage, Shape } from "../../../core/trace/shape.ts";
import type { Edge, Link } from "../../model.ts";
import { formatValue, keyField } from "../../read/names.ts";
import { chipOf } from "../c/chips.ts";
import type { Reading } from "../c/read/reading.ts";
import { type Depiction, FIRST_TWIN } from "./twins.ts";
import { keyText, memoryOf } from "./vertices.ts";

/** A tree whose nodes keep their children elsewhere: in a list of cells, or in an array on the heap. */
export function treeOf(reading: Reading, shape: Shape, struct: StructType, storage: EdgeStorage): Depiction {
  const { snapshot, objects } = reading;
  const { name } = shape;
  const source = memoryOf(reading, { storage, struct });
  const indices = Array.from({ length: source.count }, (_, index) => index);
  const twinOf = (index: number) => FIRST_TWIN + source.addressOf(index);
  const edges = new Map<number, Edge>();
  /** Where the pointer to each node lies. */
  const entries = new Map<number, number>();
  const isAbove = (node: number, other: number | undefined): boolean =>
    other !== undefined && (other === node || isAbove(node, edges.get(other)?.parent));
  for (const index of indices)
    edgesFrom(source, index).forEach(({ to, address }, side) => {
      if (edges.has(twinOf(to)) || isAbove(twinOf(to), twinOf(index))) return;
      edges.set(twinOf(to), { parent: twinOf(index), side });
      entries.set(twinOf(to), address);
    });
  // A trie that keeps its children in a map has no keys of its own. Each node goes by the key that leads to it.
  const key = keyField(snapshot.recording, struct);
  const map = storage.form === "containers" && (!key || isBool(key.type)) ? storage : undefined;
  const pair =
    map?.holder.type.kind === "struct" && map.holder.type.container?.isMap
      ? map.holder.type.container.element
      : undefined;
  const textOf = (node: number) => {
    if (!map || pair?.kind !== "struct") return keyText(snapshot, struct, node - FIRST_TWIN);
    const entry = entries.get(node);
    return entry === undefined ? "" : keyText(snapshot, pair, entry - map.target.offset);
  };
  return {
    view: {
      kind: "trees",
      key: `tree ${name}`,
      forest: { nodes: indices.map(twinOf), edges, isBinary: () => false },
      summary: `${name} is a tree of ${source.count}.`,
      tables: [],
      chip: chipOf(shape),
      isStorage: (node) =>
        leadsTo((objects.get(node) ?? objects.arrayAt(objects.startOf(node)))?.type, struct),
    },
    twinsOf: (node) =>
      node < FIRST_TWIN && objects.get(node)?.type === struct ? [FIRST_TWIN + objects.startOf(node)] : [],
    look(node) {
      const address = node - FIRST_TWIN;
      const index = source.indexOf(address);
      if (index < 0) return undefined;
      const links = edgesFrom(source, index).map(({ to, address: at, size }): Link => ({
        state: "points",
        node: twinOf(to),
        role: "child",
        address: at,
        size: 0,
        key: `branch ${at}`,
        isWritten: snapshot.isWritten(at, size),
      }));
      const text = textOf(node);
      const isFlagged = pair && key && formatValue(snapshot, address + key.offset, key.type) === "true";
      return {
        name: text,
        cells: [{ address, text }],
        links,
        extent: { address, size: struct.size },
        sameAs: objects.at(address),
        tone: "blue",
        style: isFlagged ? "ringed" : undefined,
      };
    },
  };
}

/** Whether a type is the node itself, an array of pointers to nodes, or a cell of a list of them. */
function leadsTo(type: CType | undefined, struct: StructType): boolean {
  if (type?.kind === "array") return leadsTo(type.element, struct);
  if (type?.kind === "pointer") return type.target === struct;
  return (
    type === struct ||
    (type?.kind === "struct" &&
      type.links !== undefined &&
      type.fields.some((field) => leadsTo(field.type, struct)))
  );
}
