import { typeName } from "../../../core/memory/types.ts";
import type { Edge, Forest, Row } from "../../model.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { cellIn, gridOf } from "./read/arrays.ts";
import { type Graph, NONE } from "./read/graph.ts";
import type { Objects } from "./read/objects.ts";

// Sorts a program's nodes into chains that hang from buckets, lists, trees, and rows of whatever is left.

const MOST_BUCKETS = 4096;

export function chainKey(table: string, row: number): string {
  return `chain ${table} ${row}`;
}

export function structuresOf(
  snapshot: Snapshot,
  objects: Objects,
  graph: Graph,
): { rows: Row[]; forest: Forest } {
  const { nodes } = graph;
  const isTaken = new Uint8Array(nodes.length);
  const isPointedAt = new Uint8Array(nodes.length);
  for (let index = 0; index < nodes.length; index++) {
    const next = graph.nextOffset(index);
    if (next !== undefined) isPointedAt[graph.follow(index, next)] = 1;
    else for (const child of graph.childOffsets(index)) isPointedAt[graph.follow(index, child)] = 1;
  }
  const list = (start: number) => {
    const members: number[] = [];
    let index = start;
    while (isTaken[index] === 0) {
      isTaken[index] = 1;
      members.push(nodes[index]);
      const offset = graph.nextOffset(index);
      const next = offset === undefined ? NONE : graph.follow(index, offset);
      index = graph.nextOffset(next) === undefined ? NONE : next;
    }
    return { nodes: members, isRing: index === start && members.length > 0 };
  };

  const rows: Row[] = [];
  // While a table is rehashed, a node belongs to the newer one as soon as that holds it.
  for (const array of objects.arrays.toReversed()) {
    if (array.block && !snapshot.isLive(array.block)) continue;
    const { hasChains, rows: count, columns } = gridOf(array.type);
    if (!hasChains) continue;
    for (let row = 0; row < Math.min(count, array.held?.size ?? count, MOST_BUCKETS); row++) {
      const first = graph.target(cellIn(array, row, columns - 1).address);
      if (isTaken[first] === 0)
        rows.push({ key: chainKey(array.key, row), nodes: list(first).nodes, table: array.key });
    }
  }

  const binary = new Set<number>();
  const forest = {
    nodes: [] as number[],
    edges: new Map<number, Edge>(),
    isBinary: (node: number) => binary.has(node),
  };
  const tree = (root: number) => {
    const pending = [root];
    isTaken[root] = 1;
    for (const index of pending) {
      const offsets = graph.childOffsets(index);
      forest.nodes.push(nodes[index]);
      if (offsets.length === 2 && index === root) binary.add(nodes[index]);
      offsets.forEach((offset, side) => {
        const child = graph.follow(index, offset);
        if (isTaken[child] !== 0 || graph.sentinels.has(nodes[child])) return;
        isTaken[child] = 1;
        pending.push(child);
        forest.edges.set(nodes[child], { parent: nodes[index], side });
      });
    }
  };

  const loose = new Map<string, Row>();
  const addLoose = (key: string, node: number) => {
    if (!loose.has(key)) loose.set(key, { key, nodes: [], isLoose: true });
    loose.get(key)?.nodes.push(node);
  };
  const lists: { oldest: number; row: Row }[] = [];
  for (const mayBePointedAt of [0, 1]) {
    for (let index = 0; index < nodes.length; index++) {
      if (isTaken[index] || isPointedAt[index] > mayBePointedAt || graph.sentinels.has(nodes[index]))
        continue;
      const family = objects.parts[index]?.family;
      const offsets = graph.childOffsets(index);
      const isSpare = family !== undefined && offsets.every((offset) => graph.follow(index, offset) === NONE);
      if (offsets.length > 0 && !isSpare) tree(index);
      if (graph.nextOffset(index) === undefined) continue;
      const row = list(index);
      // A row is known by its oldest node, which outlasts changes at its front.
      const oldest = row.nodes.reduce((least, node) => Math.min(least, node));
      if (family && row.nodes.length === 1) addLoose(family, oldest);
      else lists.push({ oldest, row: { key: `list ${oldest}`, ...row } });
    }
  }
  nodes.forEach((node, index) => {
    if (isTaken[index]) return;
    const { type, family, block } = objects.parts[index] ?? objects.wholeBlock(node);
    addLoose(family ?? `${type.kind === "array" ? "text" : typeName(type)} ${snapshot.isLost(block)}`, node);
  });
  const ordered = lists.toSorted((a, b) => a.oldest - b.oldest).map(({ row }) => row);
  return { rows: [...rows, ...ordered, ...loose.values()], forest };
}
