import type { Box } from "../layout/block.ts";
import type { Point, Rect } from "../marks.ts";
import { bodyOf } from "./parts.ts";
import type { Source } from "./sources.ts";

// The straight lines that an arrow might take, the best first: along a row, or between the nodes of a tree.

/** An edge meets a tree's node at least this steeply, which keeps it clear of the values beside the node. */
const LEAST_SLOPE = (40 * Math.PI) / 180;
/** Two arrows between the same nodes keep this angle to either side of the line between them. */
const PARTING = 0.3;

export const isBox = (rect: Box | Rect): rect is Box => "form" in rect;

export function straightRoutes(source: Source, target: Box | Rect, isAnswered: boolean): Point[][] {
  const { link, origin, exits, box } = source;
  if (box === target || (isBox(target) && target.title)) return [];
  if (isBox(target) && target.form === "round" && isBox(box)) {
    const turn = isAnswered ? PARTING : 0;
    if (link.role === "edge")
      return [[rim(box, centreOf(target), turn, 0), rim(target, centreOf(box), -turn, 0)]];
    if (box.form === "round") return treeEdges(box, target, turn);
    if (origin && target.y > box.y + box.height) return [[origin, rim(target, origin, 0)]];
  }
  let { x, direction } = exits[0];
  const { y } = exits[0];
  // A key has no cell for its link, so the arrow leaves from whichever side faces the target.
  if (!origin && isBox(box) && box.form === "key" && !isAnswered && direction % 2 === 0)
    [x, direction] = target.x > box.x ? [box.x + box.width, 0] : [box.x, 2];
  const isBadgeInTheWay = isBox(target) && target.look?.badge && direction === 0 && y - target.y < 12;
  if (link.inside !== undefined || direction % 2 === 1 || isBadgeInTheWay) return [];
  if (y <= target.y || y >= target.y + target.height) return [];
  const end = direction === 0 ? target.x : target.x + target.width;
  if (direction === 0 && isBox(target) && bodyOf(target).x !== target.x) return [];
  return (direction === 0 ? end > x : end < x) ? [[origin ?? [x, y], [end, y]]] : [];
}

function treeEdges(from: Box, to: Box, turn: number): Point[][] {
  const slanting = [rim(from, centreOf(to), turn), rim(to, centreOf(from), -turn)];
  if (from.y === to.y) return [slanting];
  const pole = (box: Box, other: Box): Point => [
    centreOf(box)[0],
    other.y > box.y ? box.y + box.height : box.y,
  ];
  return [slanting, [slanting[0], pole(to, from)], [pole(from, to), pole(to, from)]];
}

function centreOf({ x, y, width, height }: Rect): Point {
  return [x + width / 2, y + height / 2];
}

/** The point on a round node's outline that faces another point. A wide node is two half circles and a bar. */
function rim(box: Rect, [x, y]: Point, turn: number, leastSlope = LEAST_SLOPE + Math.abs(turn)): Point {
  const radius = box.height / 2;
  const centre: Point = [Math.min(Math.max(x, box.x + radius), box.x + box.width - radius), box.y + radius];
  const [dx, dy] = [x - centre[0], y - centre[1]];
  const slope = dy === 0 ? 0 : Math.max(Math.atan2(Math.abs(dy), Math.abs(dx)), leastSlope);
  const angle = Math.atan2(Math.sin(slope) * Math.sign(dy), Math.cos(slope) * (dx < 0 ? -1 : 1)) + turn;
  return [centre[0] + Math.cos(angle) * radius, centre[1] + Math.sin(angle) * radius];
}
