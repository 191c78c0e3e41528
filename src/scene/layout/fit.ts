import type { Size } from "../marks.ts";
import type { Arranger, Fit, NodeDetail } from "./block.ts";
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

/** What shares the figure with the blocks: a column of this width, which would like this height. */
export interface Sidebar extends Size {
  top: number;
}

const DETAILS: NodeDetail[] = ["named", "plain", "key"];
const LIMITS = [96, 48, 24, 12, 6, 3];
/** On a phone the figure is laid out for this much, and pans. */
const LEAST_ROOM: Size = { width: 400, height: 200 };

export function fitFigure(arrange: Arranger, active: Set<number>, space: Space, sidebar: Sidebar): Fitted {
  const { scales, naturalScale } = space;
  const attempt = (nodes: NodeDetail, limit: number, scale: number): Fitted => {
    const room = {
      width: Math.max(space.width / scale - sidebar.width, scale > naturalScale ? 0 : LEAST_ROOM.width),
      height: Math.max(space.height / scale - sidebar.top, scale > naturalScale ? 0 : LEAST_ROOM.height),
    };
    const fit = { room, nodes, limit, active, opened: new Set<number>() };
    const packing = pack(arrange(fit), room);
    return { fit, packing, scale, overflows: !fitsIn(packing, room) };
  };
  const smallest = scales[scales.length - 1];

  let reduced = attempt("key", LIMITS[0], smallest);
  for (const limit of LIMITS.slice(1)) if (reduced.overflows) reduced = attempt("key", limit, smallest);
  if (reduced.overflows) return reduced;
  const { limit } = reduced.fit;

  // Now that it is known how much has to fold, the nodes get back what detail there is room for.
  let best = reduced;
  for (const nodes of DETAILS.slice(0, -1)) {
    const richer = attempt(nodes, limit, smallest);
    if (richer.overflows) continue;
    best = richer;
    break;
  }
  for (const scale of scales.slice(0, -1)) {
    if (scale > naturalScale && sidebar.height * scale > space.height) continue;
    const larger = attempt(best.fit.nodes, limit, scale);
    const isWrapped = larger.packing.blocks.some(({ block }) => block.isWrapped);
    if (larger.overflows || (isWrapped && scale > naturalScale)) continue;
    best = larger;
    break;
  }
  const visible = { ...best.fit.room, width: space.width / best.scale - sidebar.width };
  return { ...best, packing: centred(best.packing, visible) };
}

/** The same figure with some folds opened. It keeps its scale, and may overflow. */
export function withOpened(arrange: Arranger, fitted: Fitted, opened: Set<number>): Fitted {
  const fit = { ...fitted.fit, opened };
  const packing = pack(arrange(fit), fit.room);
  return { ...fitted, fit, packing, overflows: !fitsIn(packing, fit.room) };
}
