import { type Box, TAG_ROOM } from "../layout/block.ts";
import { isReduced } from "../layout/measure.ts";
import { type Port, Router } from "../layout/arrows/router.ts";
import { type Arrow, crosses, grown, type Point, type Rect, type Size } from "../marks.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { baseline, bodyOf, pointInside } from "./parts.ts";
import type { Source } from "./sources.ts";
import { isBox, straightRoutes } from "./straight.ts";

/** A link that has both ends in the picture. */
export interface Wire extends Source {
  target: Box | Rect;
}

/** What arrows must keep off. */
export interface Obstacles {
  boxes: Box[];
  frames: Rect[];
  /** The text that lies outside any box. */
  labels: Rect[];
}

const NEAR_BOX_TOLL = 2;
const TAG_TOLL = 5;

/** Each arrow runs straight if nothing is in its way, and is routed around what is otherwise. */
export function drawArrows(snapshot: Snapshot, wires: Wire[], obstacles: Obstacles, size: Size): Arrow[] {
  const straight = new Map(wires.map((wire) => [wire, straightRoute(wire, wires, obstacles)]));
  let router: Router | undefined;
  const routed = (wire: Wire) => {
    router ??= routerFor(obstacles, size, straight);
    const entries = entriesOf(wire, obstacles.boxes);
    for (const exit of exitsOf(wire)) {
      const route = router.isOpen(exit) ? router.route(exit, entries) : undefined;
      // A member's name lies between its dot and the top edge.
      const isNameInTheWay =
        exit.direction === 3 && isBox(wire.box) && wire.box.form === "named" && wire.box.height > 32;
      if (route)
        return wire.origin && !isNameInTheWay
          ? [alignedWith(wire.origin, route[0], exit), ...route.slice(1)]
          : route;
    }
    return undefined;
  };
  return wires.flatMap((wire): Arrow[] => {
    const { key, from, link, tone } = wire;
    const points = straight.get(wire) ?? routed(wire);
    if (!points) return [];
    const isWritten = link.isWritten ?? snapshot.isWritten(link.address, link.size);
    return [
      {
        key,
        from,
        points,
        colour: isWritten
          ? "glow"
          : link.state === "dangling"
            ? "red"
            : link.role === "edge"
              ? link.isOnPath
                ? "ink"
                : "blue"
              : tone,
        width: link.isOnPath ? 4 : isWritten ? 3.25 : link.hold === "owns" ? 2.5 : 1.75,
        isDashed: link.hold === "weak" || (!isWritten && link.state !== "points"),
        isHeadless: link.isUndirected,
        label: link.label,
        isFaint: link.role === "prev" && !isWritten,
      },
    ];
  });
}

/** Whether a list's link runs against its row, as when the list is being reversed. */
function isBackward({ link, box, target }: Wire): boolean {
  if (box.y + box.height !== target.y + target.height || box === target) return false;
  return link.role === "next" ? target.x < box.x : link.role === "prev" && target.x > box.x;
}

/** A backward arrow arches over the row, or under it for `prev` and where a member's name is in the way. */
function exitsOf(wire: Wire): Port[] {
  const { exits, origin, link, box } = wire;
  if (!origin || !isBackward(wire)) return exits;
  const wanted = link.role === "prev" || box.height > 32 ? 1 : 3;
  return exits.toSorted((a, b) => Number(b.direction === wanted) - Number(a.direction === wanted));
}

function alignedWith([x, y]: Point, start: Point, { direction }: Port): Point {
  return direction % 2 === 0 ? [x, start[1]] : [start[0], y];
}

function straightRoute(wire: Wire, wires: Wire[], { boxes, frames, labels }: Obstacles): Point[] | undefined {
  const { box, target } = wire;
  const isAnswered =
    isBox(box) &&
    isReduced(box.form) &&
    wires.some(
      (other) =>
        other.box === target &&
        other.target === box &&
        (box.form === "round" || other.link.role === wire.link.role),
    );
  const isClear = ([from, to]: Point[]) =>
    !boxes.some(
      (each) =>
        each !== box && each !== target && crosses(from, to, grown(each, each.form === "round" ? -2 : 0)),
    ) &&
    !labels.some((label) => crosses(from, to, label)) &&
    !frames.some((frame) => crosses(isBox(box) ? from : [frame.x + frame.width, from[1]], to, frame));
  return straightRoutes(wire, target, isAnswered).find(isClear);
}

function routerFor(
  { boxes, frames, labels }: Obstacles,
  size: Size,
  straight: Map<Wire, Point[] | undefined>,
): Router {
  const router = new Router(size.width, size.height);
  for (const box of [...boxes, ...frames]) router.discourage(grown(box, 8), NEAR_BOX_TOLL);
  // Arrows keep out of where a tag would go always, so that they hold still when one comes.
  for (const { x, y, width } of boxes.map(bodyOf))
    router.discourage({ x: x + width / 2 - 12, y: y - TAG_ROOM + 4, width: 24, height: TAG_ROOM }, TAG_TOLL);
  for (const box of [...boxes, ...frames]) router.block(box, 3);
  for (const label of labels) router.block(label, 1);
  for (const [wire, route] of straight) {
    if (route) router.occupy(route);
    else router.reserve(exitsOf(wire)[0]);
  }
  return router;
}

/** Where an arrow may meet its target, each with what it costs to come that way. */
function entriesOf(wire: Wire, boxes: Box[]): Port[] {
  const { link, box, target } = wire;
  const [exit] = exitsOf(wire);
  if (!isBox(target)) return [{ x: target.x + target.width, y: target.y + target.height / 2, direction: 0 }];
  const { x, y, width, height } = bodyOf(target);
  const vertical = (at: number, cost: number): Port[] => [
    { x: at, y, direction: 3, cost },
    { x: at, y: y + height, direction: 1, cost: cost + 1 },
  ];
  if (target.title) return [{ x: x - target.title.left, y: y - target.title.above, direction: 2 }];
  const inside = pointInside(target, link.inside);
  if (inside !== undefined && target.form !== "cell")
    return [...vertical(inside, 0), ...vertical(inside + 8, 2)];
  if (target.form === "round") {
    const sides = [x, x + width].map((at, side): Port => ({
      x: at,
      y: y + height / 2,
      direction: side ? 0 : 2,
      cost: 2,
    }));
    return [...vertical(x + width / 2, 0), ...sides];
  }

  // A cell in the middle of a table is met at the end of its row.
  let right = x + width;
  if (target.headings)
    for (const other of boxes)
      if (other.form === "cell" && other.y === y && other.x === right) right += other.width;
  const middle = baseline(target);
  const lane = isBox(box) && exit.direction % 2 === 0 ? middle + exit.y - box.y - baseline(box) : middle;
  // An arrow that ended on the far end of the next node would seem to point at that node's own link.
  const detour = link.role === "next" && !isBackward(wire) ? width / 2 : 0;
  const entersFromLeft = link.role !== "prev";
  const sides = [middle - 8, middle, middle + 8]
    .filter((down) => down > (target.look?.badge ? 12 : 0) && down < height)
    .flatMap((down): Port[] => {
      const cost = Math.abs(down - lane) / 2;
      const left: Port = { x, y: y + down, direction: 2, cost: cost + (entersFromLeft ? 0 : 14) };
      const fromRight: Port = {
        x: right,
        y: y + down,
        direction: 0,
        cost: cost + (entersFromLeft ? 14 + detour : 0),
      };
      return target.look?.variable ? [fromRight] : [left, fromRight];
    });
  if (target.form === "cell") return [...sides, ...vertical(x + width / 2, 6)];
  const cost = exit.direction % 2 === 1 && isBackward(wire) ? 0 : 10;
  // The middle of the top edge is left to tags, and its left corner to a badge.
  return [
    ...sides,
    ...(target.look?.badge ? [] : vertical(x + 8, cost)),
    ...vertical(x + width - 8, cost + detour),
    ...(width > 48 ? vertical(x + width - 32, cost + detour + 1) : []),
  ];
}
