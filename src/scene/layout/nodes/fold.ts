import type { Row } from "../../model.ts";
import { countText, type Fit, type Fold, OPENED_AT_ONCE } from "../block.ts";

// Folds a long row down to its ends and the nodes around the action.

/** A place in a row: for one node, or for a fold that stands for many. */
export interface Seat {
  /** Negative for a fold. */
  id: number;
  fold?: Fold;
}

const SIEVE = 0xfff;

/** The indices of the nodes that are in a set. A sieve keeps this quick on very long rows. */
export function indicesIn(nodes: number[], set: Set<number>): number[] {
  if (set.size === 0) return [];
  if (nodes.length < 64) return [...nodes.keys()].filter((index) => set.has(nodes[index]));
  const sieve = new Uint8Array(SIEVE + 1);
  for (const node of set) sieve[node & SIEVE] = 1;
  const indices = [];
  for (let index = 0; index < nodes.length; index++)
    if (sieve[nodes[index] & SIEVE] && set.has(nodes[index])) indices.push(index);
  return indices;
}

/** The nodes of a row that must be seen: all of a short one, and of a long one its ends and what is active. */
export function worthShowing({ nodes, limit: own }: Row, { limit, active, opened }: Fit): number[] {
  if (nodes.length <= Math.min(own ?? limit, limit)) return nodes;
  const [front, back, reach] = limit >= 12 ? [3, 2, 1] : [limit >= 6 ? 2 : 1, 1, 0];
  return [
    ...nodes.slice(0, front),
    ...indicesIn(nodes, active).flatMap((index) =>
      nodes.slice(Math.max(index - reach, 0), index + reach + 1),
    ),
    ...indicesIn(nodes, opened).map((index) => nodes[index]),
    ...(own ? [] : nodes.slice(-back)),
  ];
}

export function seatsOf(nodes: number[], shown: Set<number>): Seat[] {
  const seats: Seat[] = [];
  let from = 0;
  for (const index of [...indicesIn(nodes, shown), nodes.length]) {
    if (index - from === 1) seats.push({ id: nodes[from] });
    else if (index > from) seats.push({ id: -1 - nodes[from], fold: foldOf(nodes, from, index) });
    if (index < nodes.length) seats.push({ id: nodes[index] });
    from = index + 1;
  }
  return seats;
}

function foldOf(nodes: number[], from: number, to: number): Fold {
  return {
    text: countText(to - from),
    opens: nodes.slice(from, Math.min(from + OPENED_AT_ONCE, to)),
    ends: [nodes[from], nodes[to - 1]],
    hides(node) {
      const index = nodes[to - 1] === node ? to - 1 : nodes.indexOf(node, from);
      return index >= 0 && index < to;
    },
  };
}
