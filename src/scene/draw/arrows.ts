import type { PlacedSeat } from "../layout/shapes.ts";
import { type Port, Router } from "../layout/router.ts";
import { type Arrow, crosses, type Point, type Rect } from "../marks.ts";
import type { Link } from "../model.ts";
import type { Tone } from "../palette.ts";
import type { Moment } from "../read/moment.ts";
import { captionRect, cellRects, NODE_HEIGHT } from "./node.ts";
import { tagRoom } from "./tags.ts";

/** A link that has both ends in the picture. */
export interface Wire {
  key: string;
  from: string;
  link: Link;
  tone: Tone;
  /** The dot inside the box, if there is one. */
  origin?: Point;
  start: Port;
  source?: Rect;
  target: Rect | PlacedSeat;
}

const isSeat = (target: Rect | PlacedSeat): target is PlacedSeat => "seat" in target;

/** The middle of the cell that covers an address, on the grid. */
export function pointInside(seat: PlacedSeat, address: number | undefined): number | undefined {
  if (address === undefined) return undefined;
  const covering = cellRects(seat).find(
    ({ cell }) => address >= cell.address && address < cell.address + (cell.span ?? cell.type?.size ?? 0),
  );
  return covering && seat.x + covering.rect.x + covering.rect.width / 2;
}

export function drawArrows(
  moment: Moment,
  wires: Wire[],
  boxes: Rect[],
  labels: Rect[],
  size: { width: number; height: number },
): Arrow[] {
  const router = new Router(size.width, size.height);
  for (const box of boxes) router.block(box, 8);
  for (const label of labels) router.block(label, 3);
  for (const box of boxes) router.discourage(tagRoom(box));
  const routes = new Map<Wire, Point[] | undefined>();
  for (const wire of wires) {
    const direct = directRoute(wire, [...boxes, ...labels]);
    routes.set(wire, direct);
    if (direct) router.occupy(direct);
    else router.reserve(wire.start);
  }
  return wires.flatMap((wire): Arrow[] => {
    const { key, from, link, origin, start, tone } = wire;
    const route = routes.get(wire) ?? router.route(start, portsOf(wire));
    if (!route) return [];
    const isWritten = link.size > 0 && moment.isWritten(link.address, link.size);
    const colour = isWritten ? "glow" : link.state === "dangling" ? "red" : tone;
    const points = origin && route[0] !== origin ? [origin, ...route.slice(1)] : route;
    return [
      {
        key,
        from,
        points,
        colour,
        width: isWritten ? 3.25 : 1.75,
        isDashed: !isWritten && link.state !== "points",
        isFaint: link.role === "prev" && !isWritten,
      },
    ];
  });
}

/** Straight along a row, or slanting down a tree. */
function directRoute({ link, origin, start, source, target }: Wire, obstacles: Rect[]): Point[] | undefined {
  let route: Point[] | undefined;
  if (link.role === "child" && origin && target.y > start.y) {
    const x = Math.min(Math.max(origin[0], target.x + 16), target.x + target.width - 16);
    route = [origin, [x, target.y]];
  } else if (
    link.inside === undefined &&
    start.direction % 2 === 0 &&
    start.y > target.y &&
    (!isSeat(target) || isClearOfBadge(target, start.y - target.y)) &&
    start.y < target.y + target.height
  ) {
    const end = start.direction === 0 ? target.x : target.x + target.width;
    if (start.direction === 0 ? end > start.x : end < start.x)
      route = [
        [start.x, start.y],
        [end, start.y],
      ];
  }
  const [from, to] = route ?? [];
  const isOwn = (box: Rect) =>
    source !== undefined &&
    box.x <= source.x &&
    box.y <= source.y &&
    box.x + box.width >= source.x + source.width &&
    box.y + box.height >= source.y + source.height;
  return route && !obstacles.some((box) => !isOwn(box) && crosses(from, to, box)) ? route : undefined;
}

function isClearOfBadge({ look }: PlacedSeat, down: number): boolean {
  return !look?.badge || down > 16;
}

function portsOf({ link, start, source, target }: Wire): Port[] {
  const { x, y, width } = target;
  if (!isSeat(target)) return [8, 24].map((down) => ({ x: x + width, y: y + down, direction: 0 }));
  const caption = captionRect(target);
  const above = (at: number, cost: number): Port[] => [{ x: at, y, direction: 3, cost }];
  const below = (at: number, cost: number): Port[] =>
    caption && at < caption.x + caption.width + 10 ? [] : [{ x: at, y: y + NODE_HEIGHT, direction: 1, cost }];
  const inside = pointInside(target, link.inside);
  if (inside !== undefined && !target.isCovered)
    return [...above(inside, 0), ...below(inside, 0), ...above(inside + 8, 2), ...above(inside - 8, 2)];

  const lane = source && "seat" in source && start.direction % 2 === 0 ? start.y - source.y : 24;
  const entersFromLeft = (link.role === "prev") === target.isFlipped;
  const sides = [8, 16, 24, 32, 40]
    .filter((down) => isClearOfBadge(target, down))
    .flatMap((down): Port[] => {
      const cost = Math.abs(down - lane) / 4;
      return [
        { x, y: y + down, direction: 2, cost: cost + (entersFromLeft ? 0 : 14) },
        { x: x + width, y: y + down, direction: 0, cost: cost + (entersFromLeft ? 14 : 0) },
      ];
    });
  // The middle of the top edge is left to tags, and its left corner to a badge.
  const tops = target.look?.badge ? [x + width - 16] : [x + 16, x + width - 16];
  return [
    ...sides,
    ...tops.flatMap((at) => above(at, 10)),
    ...below(x + width - 8, 11),
    ...below(x + width - 16, 10),
    ...below(x + width - 32, 10),
  ];
}
