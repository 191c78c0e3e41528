import type { Box } from "../layout/block.ts";
import {
  type Arrow,
  crosses,
  type Group,
  grown,
  overlaps,
  type Point,
  type Rect,
  type Size,
  text,
  textWidth,
} from "../marks.ts";
import type { Tag } from "../model.ts";
import { shorten } from "../read/values.ts";
import { bodyOf, pointInside } from "./parts.ts";

// Stands each variable on its node as a pill. The pills of one node lie side by side. They go above it if
// they can, and otherwise to the nearest place that covers no box, no text and no other pill.

export interface PlacedTag {
  tag: Tag;
  box: Box;
  isAtFault: boolean;
}

/** A place for a row of pills, and the point that they point at. */
interface Spot {
  rect: Rect;
  tip: Point;
  cost: number;
}

const SIZE = 13;
const HEIGHT = 18;
const TIP = 5;
const SPACING = 2;
const LONGEST = 18;
const ARROW_COST = 9;
const SHIFTS = [0, 8, -8, 16, -16, 24, -24, 32, -32, 48, -48, 64, -64];

const labelOf = ({ tag }: PlacedTag) => shorten(tag.text, LONGEST);
const widthOf = (placed: PlacedTag) => Math.max(textWidth(labelOf(placed), SIZE) + 10, HEIGHT);

export function drawTags(placed: PlacedTag[], obstacles: Rect[], arrows: Arrow[], size: Size): Group[] {
  const clusters = new Map<string, PlacedTag[]>();
  for (const each of placed) {
    const key = `${each.box.headings && each.tag.axis === "row"} ${tipOf(each)}`;
    const others = clusters.get(key)?.filter(({ tag }) => tag.text !== each.tag.text) ?? [];
    clusters.set(key, [...others, each]);
  }
  const taken = [...obstacles];
  const segments = arrows.flatMap(({ points }) =>
    points.slice(1).map((point, index) => [points[index], point]),
  );
  const isFree = ({ rect }: Spot) =>
    rect.x >= 0 &&
    rect.y >= 0 &&
    rect.x + rect.width <= size.width &&
    rect.y + rect.height <= size.height &&
    !taken.some((other) => overlaps(rect, other));
  const costOf = ({ rect, cost }: Spot) =>
    cost + ARROW_COST * segments.filter(([from, to]) => crosses(from, to, grown(rect, 2))).length;
  const bestSpot = (cluster: PlacedTag[]) => {
    let best: Spot | undefined;
    for (const spot of spotsFor(cluster))
      if (spot.cost < (best?.cost ?? Infinity) && isFree(spot) && costOf(spot) < (best?.cost ?? Infinity))
        best = { ...spot, cost: costOf(spot) };
    return best;
  };

  const groups: Group[] = [];
  const keys = new Set<string>();
  const place = (cluster: PlacedTag[]) => {
    const spot = bestSpot(cluster);
    // Pills that find no room together try one by one. One that finds none is still in its frame.
    if (!spot) return cluster.length > 1 && cluster.toReversed().forEach((each) => place([each]));
    taken.push(grown(spot.rect, 1));
    let { x } = spot.rect;
    for (const each of cluster) {
      let key = `${each.box.look?.sameAs ? "twin " : ""}tag ${each.tag.text.replace(/ (= )?(-?\d+|end)$/, "")}`;
      while (keys.has(key)) key += "'";
      keys.add(key);
      groups.push({ key, ...drawPill(each, { ...spot.rect, x, width: widthOf(each) }, spot) });
      x += widthOf(each) + SPACING;
    }
  };
  for (const cluster of [...clusters.values()].toSorted((a, b) => tipOf(a[0])[0] - tipOf(b[0])[0]))
    place(cluster);
  return groups;
}

/** Where a tag points when it has its first choice: at the top of its node, or at a heading of its table. */
function tipOf({ tag, box }: PlacedTag): Point {
  const { x, y, width, height } = bodyOf(box);
  if (box.sector) return [x + box.sector.rim[0], y + box.sector.rim[1]];
  if (box.headings && tag.axis === "row") return [x - box.headings.left, y + height / 2];
  const middle = tag.edge ? (tag.edge === "before" ? x : x + width) : pointInside(box, tag.target.inside);
  return [middle ?? x + width / 2 + (box.look?.badge ? 8 : 0), y - (box.headings?.above ?? 0)];
}

function spotsFor(cluster: PlacedTag[]): Spot[] {
  const [{ tag, box }] = cluster;
  const width = cluster.reduce((sum, each) => sum + widthOf(each) + SPACING, -SPACING);
  const tip = tipOf(cluster[0]);
  const body = bodyOf(box);
  const spot = (x: number, y: number, at: Point, cost: number): Spot => ({
    rect: { x, y, width, height: HEIGHT },
    tip: at,
    cost,
  });
  const beside = (at: Point, direction: number, cost: number) =>
    spot(direction < 0 ? at[0] - TIP - width : at[0] + TIP, at[1] - HEIGHT / 2, at, cost);
  const across = (at: Point, y: number, cost: number) =>
    SHIFTS.filter((shift) => Math.abs(shift) <= width / 2 + 24).map((shift) =>
      spot(
        at[0] - width / 2 + shift,
        y,
        at,
        cost + Math.abs(shift) / 6 + (Math.abs(shift) > width / 2 ? 6 : 0),
      ),
    );
  if (box.headings && tag.axis === "row")
    return [0, -20, 20].map((down) =>
      spot(tip[0] - TIP - width, tip[1] - HEIGHT / 2 + down, tip, Math.abs(down)),
    );

  if (box.sector) {
    const [dx, dy] = [tip[0] - body.x - body.width / 2, tip[1] - body.y - body.height / 2];
    if (Math.abs(dx) > Math.abs(dy) * 0.5)
      return [0, Math.sign(dy) * 20].map((down) => beside([tip[0], tip[1] + down], dx, Math.abs(down)));
    return across(tip, dy < 0 ? tip[1] - TIP - HEIGHT : tip[1] + TIP, 0);
  }
  const above = [
    ...across(tip, tip[1] - TIP - HEIGHT, 0),
    ...across(tip, tip[1] - TIP - 2 * HEIGHT - SPACING, 14),
  ];
  if (box.headings) return above;
  const [middle, bottom] = [body.y + body.height / 2, body.y + body.height];
  const caption = box.look?.caption && !box.isTight && box.form !== "round" ? 15 : 0;
  const sideCost = box.form === "round" ? 4 : 12;
  return [
    ...above,
    ...(box.form === "cell"
      ? []
      : [beside([box.x, middle], -1, sideCost), beside([body.x + body.width, middle], 1, sideCost + 1)]),
    ...across([tip[0], bottom + caption], bottom + caption + TIP, box.hasTagsBelow ? -20 : 11),
  ];
}

function drawPill(placed: PlacedTag, { x, y, width }: Rect, { rect, tip }: Spot): Omit<Group, "key"> {
  const { tag, isAtFault } = placed;
  const fill = isAtFault || tag.target.state === "dangling" ? "red" : tag.isWritten ? "amber" : "ink";
  const face = tag.isWaiting
    ? ({ fill: "paper", stroke: fill, strokeWidth: 1.25 } as const)
    : ({ fill } as const);
  const [tipX, tipY] = [tip[0] - x, tip[1] - y];
  let path: string;
  if (tip[1] > rect.y + HEIGHT + TIP - 1 || tip[1] < rect.y - TIP + 1) {
    const [foot, edge] = [Math.min(Math.max(tipX, 9), width - 9), tipY > 0 ? HEIGHT - 2 : 2];
    path = `M${foot - 5} ${edge}L${tipX} ${tipY}L${foot + 5} ${edge}Z`;
  } else {
    const edge = tipX > 0 ? width - 3 : 3;
    // Only the pill at the near end of a row has a tip. Its neighbour is at least a pill's width further off.
    const isNearest = Math.abs(tipX - edge) < HEIGHT;
    path = isNearest ? `M${edge} ${HEIGHT / 2 - 5}L${tipX} ${tipY}L${edge} ${HEIGHT / 2 + 5}Z` : "";
  }
  return {
    x,
    y,
    shapes: [
      { kind: "path", path, fill },
      { kind: "rect", x: 0, y: 0, width, height: HEIGHT, radius: tag.isReference ? 2 : HEIGHT / 2, ...face },
      text(labelOf(placed), width / 2, HEIGHT / 2, SIZE, tag.isWaiting ? fill : "paper"),
    ],
  };
}
