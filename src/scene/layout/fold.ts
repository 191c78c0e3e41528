import type { Row } from "../model.ts";

/** A place in a row: for one node, or for a fold that stands for many. */
export interface Seat {
  /** Negative for a fold. */
  id: number;
  depth: number;
  /** The nodes that a fold hides are `nodes[from]` up to `nodes[to]`. */
  fold?: { nodes: number[]; from: number; to: number };
}

const LIST_LIMIT = 16;
const TREE_LIMIT = 31;
const TREE_LEVELS = 2;
const ANCESTORS = 2;
const SIEVE = 0xfff;

/** The indices of the row's nodes that are in a set. A sieve keeps this quick on very long rows. */
function indicesIn(nodes: number[], set: Set<number>): number[] {
  if (nodes.length < 64) return [...nodes.keys()].filter((index) => set.has(nodes[index]));
  const sieve = new Uint8Array(SIEVE + 1);
  for (const node of set) sieve[node & SIEVE] = 1;
  const indices = [];
  for (let index = 0; index < nodes.length; index++)
    if (sieve[nodes[index] & SIEVE] && set.has(nodes[index])) indices.push(index);
  return indices;
}

export function holdsAny({ nodes }: Row, set: Set<number>): boolean {
  return indicesIn(nodes, set).length > 0;
}

export function isLong({ nodes, depths, limit }: Row): boolean {
  return nodes.length > (limit ?? (depths ? TREE_LIMIT : LIST_LIMIT));
}

/** The nodes of a row that must be seen: all of a short one, and of a long one its ends and what is active. */
export function worthShowing(row: Row, active: Set<number>): number[] {
  const { nodes, depths, limit } = row;
  if (!isLong(row)) return nodes;
  const activeAt = indicesIn(nodes, active);
  if (!depths) {
    const around = activeAt.flatMap((index) => nodes.slice(Math.max(index - 1, 0), index + 2));
    return [...nodes.slice(0, 3), ...around, ...(limit ? [] : nodes.slice(-2))];
  }
  const shown = nodes.filter((_, index) => depths[index] < TREE_LEVELS + Number(activeAt.length < 2));
  for (const index of activeAt) {
    shown.push(nodes[index]);
    // In order, a node's ancestors are those shallower than everything between.
    for (const direction of [-1, 1]) {
      let least = depths[index];
      for (
        let at = index;
        at >= 0 && at < nodes.length && least > depths[index] - ANCESTORS;
        at += direction
      ) {
        if (depths[at] >= least) continue;
        least = depths[at];
        shown.push(nodes[at]);
      }
    }
  }
  return shown;
}

export function seatsOf({ nodes, depths }: Row, shown: Set<number>): Seat[] {
  const seats: Seat[] = [];
  let from = 0;
  for (const index of [...indicesIn(nodes, shown), nodes.length]) {
    if (index - from === 1) {
      seats.push({ id: nodes[from], depth: depths?.[from] ?? 0 });
    } else if (index > from) {
      const depth = depths ? depths.slice(from, index).reduce((least, each) => Math.min(least, each)) : 0;
      seats.push({ id: -1 - nodes[from], depth, fold: { nodes, from, to: index } });
    }
    if (index < nodes.length) seats.push({ id: nodes[index], depth: depths?.[index] ?? 0 });
    from = index + 1;
  }
  return seats;
}

export function hides({ fold }: Seat, node: number): boolean {
  if (!fold) return false;
  if (fold.nodes[fold.to - 1] === node) return true;
  const index = fold.nodes.indexOf(node, fold.from);
  return index >= 0 && index < fold.to;
}
