import { addressOf } from "../../../core/memory/pointer.ts";
import { namedFields } from "../../../core/memory/types.ts";
import type { Counter, Reading as ShapeReading } from "../../../core/trace/shape.ts";
import type { Edge, Forest, Link } from "../../model.ts";
import { operationStart, touchesOf } from "./history.ts";
import { type Depiction, Elements, type Stored } from "./twins.ts";

type Heap = ShapeReading & { kind: "heap" };

const LONGEST_SEARCH = 400;

/** A heap as the tree over its array. */
export function heapOf(stored: Stored, heap: Heap): Depiction {
  const { reading, table } = stored;
  const { root, key } = heap;
  const elements = new Elements(stored);
  const end = endOf(stored, elements, heap);
  const bound = reading.snapshot.calls.flatMap(({ slots }) => slots).findLast(({ id }) => id === heap.bound);
  // In a heapsort, what lies past the sift's bound is sorted already.
  const inUse =
    bound && !heap.size && reading.snapshot.memory.isSet(bound.address, 4)
      ? reading.snapshot.memory.int(bound.address) + root
      : end;
  const childrenOf = (index: number) =>
    [1, 2].map((side) => 2 * (index - root) + side + root).filter((child) => child < end);
  return {
    view: {
      kind: "trees",
      key: `heap ${table.key}`,
      tables: [table.key],
      forest: treeOver(elements, root, end),
      summary: `${table.title} is a heap of ${Math.max(end - root, 0)}.`,
    },
    isSpare: (index) => index < root || index >= Math.min(end, inUse),
    twinsOf: elements.twinsOf,
    look(node) {
      const index = elements.indexOfTwin(node);
      if (index === undefined || index < root || index >= end) return undefined;
      const links = childrenOf(index).map((child): Link => ({
        state: "points",
        node: elements.twinOf(child),
        role: "child",
        address: 0,
        size: 0,
        key: `branch ${elements.twinOf(child)}`,
        isUndirected: true,
      }));
      const cell = elements.cell(index, key);
      return {
        ...elements.basis(index),
        name: cell.text,
        cells: [cell],
        links,
        ...(index >= inUse && { tone: "grey" }),
      };
    },
  };
}

let lastTree: { key: string; forest: Forest } | undefined;

/** A heap's tree depends only on its size, so a large one is kept from step to step. */
function treeOver({ twinOf }: Elements, root: number, end: number): Forest {
  const key = `${twinOf(root)} ${twinOf(end)} ${end}`;
  if (lastTree?.key === key) return lastTree.forest;
  const nodes = Array.from({ length: Math.max(end - root, 0) }, (_, rank) => twinOf(root + rank));
  const edges = new Map<number, Edge>();
  for (let rank = 1; rank < nodes.length; rank++)
    edges.set(nodes[rank], { parent: nodes[(rank - 1) >> 1], side: (rank - 1) % 2 });
  lastTree = { key, forest: { nodes, edges, isBinary: () => true } };
  return lastTree.forest;
}

/** Where the heap ends: at its size, or past an element that is being added before the size has grown. */
function endOf(stored: Stored, elements: Elements, { size, slack, root, key }: Heap): number {
  const { reading, table } = stored;
  const counted = size && valueOf(stored, size);
  if (counted === undefined) {
    let end = root;
    const used = Math.min(table.form === "flat" ? table.used.columns : table.used.rows, elements.length);
    while (end < used && reading.snapshot.memory.isSet(elements.addressOf(end) + key.offset, 1)) end++;
    return end;
  }
  const end = Math.min(Math.max(counted + slack, root), elements.length);
  const touches = [
    ...touchesOf(reading.snapshot, elements, operationStart(reading.snapshot, LONGEST_SEARCH)),
  ];
  const firstAtEnd = touches.findLast(({ index }) => index === end);
  return firstAtEnd?.before === undefined ? end : end + 1;
}

function valueOf({ reading: { snapshot, objects }, array }: Stored, counter: Counter): number | undefined {
  const { memory } = snapshot;
  const holds = ({ address, type }: (typeof objects.records)[number]) =>
    (array.address >= address && array.address < address + Math.max(type.size, 1) + 8) ||
    (type.kind === "struct" &&
      namedFields(type).some(
        (field) =>
          field.type.kind === "pointer" &&
          addressOf(memory.pointer(address + field.offset)) === array.address,
      ));
  const address =
    "variable" in counter
      ? snapshot.userSlots.find(({ id }) => id === counter.variable)?.address
      : objects.records.flatMap((record) =>
          record.type === counter.struct && holds(record) ? [record.address + counter.offset] : [],
        )[0];
  return address !== undefined && memory.isSet(address, counter.type.size)
    ? Number(memory.read(address, counter.type))
    : undefined;
}
