import type { Size } from "../marks.ts";
import { type Arranger, type Fit, FULL_LIMIT, LEAST_LIMIT, type NodeDetail } from "./block.ts";
import { centred, fitsIn, pack, type Packing } from "./pack.ts";

// Makes a figure fit without shrinking its text too far. It packs the blocks in two dimensions, then reduces
// nodes to their keys, then folds what is far from the action. If that is not enough the figure overflows,
// and the view follows the action. Waiting calls fold in their own column: see `panel.ts`.

/** The room for a figure, in pixels. */
export interface Space extends Size {
  /** The scales to choose from, the largest first. */
  scales: number[];
  /** Above this scale, a figure must do without wrapping. */
  naturalScale: number;
}

export interface Fitted {
  fit: Fit;
  packing: Packing;
  scale: number;
  overflows: boolean;
}

/** Where the blocks begin, clear of the call stack, and the height that the stack would like. */
export interface Margins {
  left: number;
  top: number;
  stackHeight: number;
}

const DETAILS: NodeDetail[] = ["named", "plain", "key"];
const LIMITS = [FULL_LIMIT, 64, 48, 24, 16, 10, 6, LEAST_LIMIT];
const LEAST_WRAP = 160;
/** On a phone the figure is laid out for this much, and pans. */
const LEAST_ROOM: Size = { width: 400, height: 120 };

/** Without `mayFold`, it gives up as soon as something has to fold. */
export function fitFigure(
  arrange: Arranger,
  active: Set<number>,
  space: Space,
  margins: Margins,
  mayFold = true,
): Fitted {
  const { scales, naturalScale } = space;
  const attempt = (nodes: NodeDetail, limit: number, scale: number): Fitted => {
    const room = {
      width: Math.max(space.width / scale - margins.left, scale > naturalScale ? 0 : LEAST_ROOM.width),
      height: Math.max(space.height / scale - margins.top, scale > naturalScale ? 0 : LEAST_ROOM.height),
    };
    const wrappedAt = (wrapWidth: number): Fitted => {
      const fit = { room, wrapWidth, nodes, limit, active, opened: new Set<number>() };
      const packing = pack(arrange(fit), room);
      return { fit, packing, scale, overflows: !fitsIn(packing, room) };
    };
    const wide = wrappedAt(room.width);
    if (!wide.overflows || wide.packing.blocks.length < 2) return wide;
    // What can wrap may still fit in a narrow column, beside the tallest block that cannot.
    const [rigid] = wide.packing.blocks
      .filter(({ block }) => !block.canWrap)
      .toSorted((a, b) => b.height - a.height);
    const beside = rigid && room.width - rigid.width;
    const narrow = beside >= LEAST_WRAP ? wrappedAt(beside) : wide;
    return narrow.overflows ? wide : narrow;
  };
  const smallest = scales[scales.length - 1];

  let reduced = attempt("key", LIMITS[0], smallest);
  if (!mayFold && isFolded(reduced)) return reduced;
  if (reduced.overflows) {
    const least = attempt("key", LIMITS[LIMITS.length - 1], smallest);
    if (least.overflows) return least;
    for (const limit of LIMITS.slice(1, -1)) if (reduced.overflows) reduced = attempt("key", limit, smallest);
    if (reduced.overflows) reduced = least;
  }
  const { limit } = reduced.fit;

  // Now that it is known how much has to fold, the nodes get back what detail there is room for.
  // A list on fewer lines is worth more than the names of its members.
  const richer = DETAILS.slice(0, -1)
    .map((nodes) => attempt(nodes, limit, smallest))
    .filter(({ overflows }) => !overflows);
  let best = richer.toSorted((a, b) => breaksIn(a) - breaksIn(b))[0] ?? reduced;
  for (const scale of scales.slice(0, -1)) {
    if (scale > naturalScale && margins.stackHeight * scale > space.height) continue;
    const larger = attempt(best.fit.nodes, limit, scale);
    const isWrapped = larger.packing.blocks.some(({ block }) => block.isWrapped);
    if (larger.overflows || breaksIn(larger) > breaksIn(best) || (isWrapped && scale > naturalScale))
      continue;
    best = larger;
    break;
  }
  const spacious = refitted(arrange, best, { isSpacious: true });
  const keepsOrder = spacious.packing.blocks.every(({ x }, index) => x === best.packing.blocks[index].x);
  if (!spacious.overflows && keepsOrder) best = spacious;
  const visible = { ...best.fit.room, width: space.width / best.scale - margins.left };
  return { ...best, packing: centred(best.packing, visible) };
}

export function isFolded({ packing }: Fitted): boolean {
  return packing.blocks.some(({ block }) => block.isFolded);
}

export function breaksIn({ packing }: Fitted): number {
  return packing.blocks.reduce((sum, { block }) => sum + (block.breaks ?? 0), 0);
}

/** The same figure at the same scale with one thing changed, such as which folds are open. It may overflow. */
export function refitted(arrange: Arranger, fitted: Fitted, change: Partial<Fit>): Fitted {
  const fit = { ...fitted.fit, ...change };
  const packing = pack(arrange(fit), fit.room);
  return { ...fitted, fit, packing, overflows: !fitsIn(packing, fit.room) };
}
