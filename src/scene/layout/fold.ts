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
const TREE_LEVELS = 3;
const ANCESTORS = 1;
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
  // When the work is deep in the tree, the root alone stands for its top.
  const levels = activeAt.some((index) => depths[index] > TREE_LEVELS) ? 1 : TREE_LEVELS;
  const shown = nodes.filter((_, index) => depths[index] < levels);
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
  const indices = indicesIn(nodes, shown);
  const fold = (from: number, to: number) => {
    const depth = depths ? levelOfFold(depths, from, to, indices) : 0;
    if (to - from === 1) seats.push({ id: nodes[from], depth: depths?.[from] ?? 0 });
    else if (to > from) seats.push({ id: -1 - nodes[from], depth, fold: { nodes, from, to } });
  };
  let from = 0;
  for (const index of [...indices, nodes.length]) {
    const [start, end] = depths ? betweenSubtrees(depths, from, index) : [from, index];
    fold(from, start);
    fold(start, end);
    fold(end, index);
    if (index < nodes.length) seats.push({ id: nodes[index], depth: depths?.[index] ?? 0 });
    from = index + 1;
  }
  return seats;
}

/** The subtrees of the two nodes beside a hidden run fold by themselves, so that links to them lead down. */
function betweenSubtrees(depths: number[], from: number, to: number): [number, number] {
  let [start, end] = [from, to];
  while (start < to && depths[start] > depths[from - 1]) start++;
  while (end > from && depths[end - 1] > depths[to]) end--;
  if (start === to) return [end, to];
  return end === from ? [from, start] : [start, end];
}

/** A fold hangs just under the deepest node in sight that is above all that it hides. */
function levelOfFold(depths: number[], from: number, to: number, shown: number[]): number {
  const top = depths.slice(from, to).reduce((least, each) => Math.min(least, each), Infinity);
  return Math.max(-1, ...shown.map((index) => depths[index]).filter((depth) => depth < top)) + 1;
}

export function hides({ fold }: Seat, node: number): boolean {
  if (!fold) return false;
  if (fold.nodes[fold.to - 1] === node) return true;
  const index = fold.nodes.indexOf(node, fold.from);
  return index >= 0 && index < fold.to;
}
