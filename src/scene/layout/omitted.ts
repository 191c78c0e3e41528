import { type Block, countText, type Fit } from "./block.ts";
import { foldWidth } from "./measure.ts";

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
  const chosen = new Set(candidates.filter((each) => each.holds(active)));
  for (const each of candidates) if (chosen.size < Math.min(most, 10)) chosen.add(each);
  for (const each of opened.size > 0 ? candidates : []) if (each.holds(opened)) chosen.add(each);
  const left = candidates.filter((each) => !chosen.has(each) && each.first !== undefined);
  return {
    kept: candidates.filter((each) => chosen.has(each)),
    rest: left.length > 0 ? [foldBlock(left)] : [],
  };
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
