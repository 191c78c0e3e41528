import { type Block, countText, type Fit } from "../block.ts";
import { foldWidth } from "../measure.ts";

// A figure of very many structures keeps the first few and those that the action is in.

const OPENED_AT_ONCE = 8;
const MOST_STRUCTURES = 24;

export interface Candidate {
  holds(nodes: Set<number>): boolean;
  /** Any one of its nodes. */
  first: number | undefined;
}

/** The candidates to draw, in their own order, and a fold for the rest if there are any. */
export function chooseAmong<Each extends Candidate>(candidates: Each[], { limit, active, opened }: Fit) {
  const most = Math.min(Math.max(limit / 2, 2), MOST_STRUCTURES);
  if (candidates.length <= most) return { kept: candidates, rest: [] };
  const chosen = new Set(holdersOf(candidates, active));
  for (const each of candidates) if (chosen.size < Math.min(most, 10)) chosen.add(each);
  for (const each of holdersOf(candidates, opened)) chosen.add(each);
  const left = candidates.filter((each) => !chosen.has(each));
  return {
    kept: candidates.filter((each) => chosen.has(each)),
    rest: left.length > 0 ? [foldBlock(left)] : [],
  };
}

/** Every attempt to fit a window asks about the same nodes, so the answer is kept with them. */
const holders = new WeakMap<Set<number>, Set<Candidate>>();

function holdersOf<Each extends Candidate>(candidates: Each[], nodes: Set<number>): Each[] {
  if (nodes.size === 0) return [];
  const known = holders.get(nodes) ?? new Set<Candidate>(candidates.filter((each) => each.holds(nodes)));
  holders.set(nodes, known);
  return candidates.filter((each) => known.has(each));
}

function foldBlock(left: Candidate[]): Block {
  const text = countText(left.length, left.length === 1 ? "more structure" : "more structures");
  const size = { width: foldWidth(text), height: 32 };
  const opens = left.slice(0, OPENED_AT_ONCE).flatMap(({ first }) => first ?? []);
  return {
    width: size.width + 16,
    height: 56,
    isFolded: true,
    contents: () => ({
      boxes: [
        { key: "omitted", x: 0, y: 16, ...size, form: "plain", fold: { text, opens, hides: () => false } },
      ],
      labels: [],
      description: [`${text}.`],
    }),
  };
}
