import type { Edge, Forest, Row } from "../../model.ts";

// Merges a window's samples for nodes that wait. A node that is there at the start keeps its place to the
// end, whatever happens to its links, and a new node gets the place where it is first linked in. So a
// reversal or a rotation swings its arrows first, and its nodes move in one motion afterwards.

/** Every row of the window, with all the nodes that will have been in it. Nodes that are `elsewhere` join none. */
export function mergeRows([start, ...later]: Row[][], elsewhere = new Set<number>()): Row[] {
  if (later.length === 0) return start.map((row) => ({ ...row }));
  // A lone node that ends up in a bucket's chain counts as new, though it was made before the window.
  const isBoundForChain = ({ nodes, table }: Row) =>
    !table &&
    nodes.length === 1 &&
    later[later.length - 1].some((row) => row.table && row.nodes.includes(nodes[0]));
  const rows = start.filter((row) => !isBoundForChain(row)).map((row) => ({ ...row, nodes: [...row.nodes] }));
  const byKey = new Map(rows.map((row) => [row.key, row]));
  const homes = new Map<number, Row>();
  for (const row of rows) for (const node of row.nodes) homes.set(node, row);

  const isNew = (node: number) => !homes.has(node) && !elsewhere.has(node);

  const adopt = (row: Row) => {
    const { nodes } = row;
    const isNeighbour = (node: number) => {
      const home = homes.get(node);
      return home !== undefined && (row.isLoose || row.table ? home.key === row.key : !home.isLoose);
    };
    const firstSeated = nodes.find(isNeighbour);
    let previous: number | undefined;
    for (const node of nodes) {
      if (isNew(node)) {
        const neighbour = previous ?? firstSeated;
        let home = neighbour === undefined ? byKey.get(row.key) : homes.get(neighbour);
        if (!home) {
          rows.push((home = { ...row, nodes: [] }));
          byKey.set(row.key, home);
        }
        const at = neighbour === undefined ? home.nodes.length : home.nodes.lastIndexOf(neighbour);
        home.nodes.splice(previous === undefined ? at : at + 1, 0, node);
        home.isRing ||= row.isRing;
        homes.set(node, home);
        previous = node;
      } else if (isNeighbour(node)) previous = node;
    }
  };
  // Rehashed nodes are the exception to waiting: arrows from a new table into the old one would be unreadable.
  const rehashed = new Map<number, string>();
  for (const row of later[later.length - 1]) {
    const moved = row.table
      ? row.nodes.filter((node) => ![undefined, row.table].includes(homes.get(node)?.table))
      : [];
    if (moved.length === 0 || byKey.has(row.key)) continue;
    const home = { ...row, nodes: row.nodes.filter((node) => moved.includes(node) || isNew(node)), rehashed };
    rows.push(home);
    byKey.set(row.key, home);
    for (const node of moved) rehashed.set(node, row.key);
    for (const node of home.nodes) {
      const old = homes.get(node);
      if (old) old.rehashed = rehashed;
      else homes.set(node, home);
    }
  }
  // A new node is alone at first. Its place is where it is once it has neighbours.
  const isLinked = ({ nodes, isLoose, table }: Row) => table !== undefined || (!isLoose && nodes.length > 1);
  for (const wanted of [true, false])
    for (const row of later.flat()) if (isLinked(row) === wanted && row.nodes.some(isNew)) adopt(row);
  return rows;
}

export interface MergedForest {
  nodes: Set<number>;
  roots: number[];
  isBinary(root: number): boolean;
  edges: Map<number, Edge>;
}

/** Undefined if a tree changes shape and then grows: no one layout could show both truthfully. */
export function mergeForests([start, ...later]: Forest[]): MergedForest | undefined {
  const known = new Set(start?.nodes);
  const edges = new Map(start?.edges);
  /** The new nodes that are not linked to anything yet. */
  const unlinked = new Set<number>();
  const isAbove = (node: number, other: number) => {
    let at: number | undefined = other;
    while (at !== undefined && at !== node) at = edges.get(at)?.parent;
    return at === node;
  };
  for (const forest of later) {
    if (forest === start) continue;
    for (const node of forest.nodes) if (!known.has(node)) unlinked.add(node);
    for (const node of unlinked) known.add(node);
    if (unlinked.size === 0) continue;
    const added: [number, Edge][] = [];
    let isReshaped = false;
    for (const [node, edge] of forest.edges) {
      if (unlinked.has(node) || unlinked.has(edge.parent)) added.push([node, edge]);
      else if (edges.get(node)?.parent === edge.parent) continue;
      else if (edges.has(node) || isAbove(node, edge.parent)) isReshaped = true;
      else if (!start.nodes.includes(node)) added.push([node, edge]);
    }
    if (isReshaped && added.length > 0 && forest !== later.at(-1)) return undefined;
    for (const [node, edge] of added) {
      if (!isAbove(node, edge.parent)) edges.set(node, edge);
      unlinked.delete(node);
      unlinked.delete(edge.parent);
    }
  }
  const isBinary = (root: number) => [start, ...later].some((forest) => forest.isBinary(root));
  return { isBinary, nodes: known, roots: [...known].filter((node) => !edges.has(node)), edges };
}
