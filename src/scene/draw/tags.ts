import { type Group, type Rect, text, textWidth } from "../marks.ts";
import type { Tag } from "../model.ts";
import { shorten } from "../read/values.ts";

export interface PlacedTag {
  tag: Tag;
  /** The point on the node's top edge that it points at. */
  x: number;
  y: number;
  isAtFault: boolean;
}

interface Pill extends PlacedTag {
  label: string;
  left: number;
  width: number;
}

const SIZE = 13;
const HEIGHT = 20;
const TIP = 6;
const SPACING = 3;
const MOST_PER_POINT = 3;

/** Where a node's tag would go. Arrows keep out of it always, so that they hold still when one comes. */
export function tagRoom({ x, y, width }: Rect): Rect {
  return { x: x + width / 2 - 16, y: y - HEIGHT - TIP, width: 32, height: HEIGHT + TIP };
}

/** Tags on one line stand side by side, each as near its point as the others allow. */
export function drawTags(placed: PlacedTag[], right: number): Group[] {
  const keys = new Set<string>();
  const lines = [...new Set(placed.map(({ y }) => y))].map((line) => placed.filter(({ y }) => y === line));
  return lines
    .flatMap((line) => spread(line, right))
    .map((pill) => {
      let key = `${pill.tag.isShadowed ? "outer tag" : "tag"} ${pill.tag.text.replace(/ -?\d+$/, "")}`;
      while (keys.has(key)) key += "'";
      keys.add(key);
      return { key, ...drawPill(pill) };
    });
}

function spread(line: PlacedTag[], right: number): Pill[] {
  const points = [...new Set(line.map(({ x }) => x))].toSorted((a, b) => a - b);
  let end = 0;
  const pills = points.flatMap((point) => {
    const byText = new Map(line.filter(({ x }) => x === point).map((each) => [each.tag.text, each]));
    const together = [...byText.values()].slice(-MOST_PER_POINT).map((each) => {
      const label = shorten(each.tag.text, 18);
      return { ...each, label, left: 0, width: textWidth(label, SIZE) + 14 };
    });
    end = Math.max(point - together.reduce((sum, { width }) => sum + width + SPACING, -SPACING) / 2, end);
    for (const pill of together) {
      pill.left = end;
      end += pill.width + SPACING;
    }
    return together;
  });
  let start = right;
  for (const pill of pills.toReversed())
    start = pill.left = Math.min(pill.left, start - SPACING - pill.width);
  return pills;
}

function drawPill({ tag, x, y, label, left, width, isAtFault }: Pill): Omit<Group, "key"> {
  const fill = isAtFault || tag.target.state === "dangling" ? "red" : tag.isWritten ? "amber" : "ink";
  const face = tag.isShadowed
    ? ({ fill: "paper", stroke: fill, strokeWidth: 1.25 } as const)
    : ({ fill } as const);
  const foot = Math.min(Math.max(x - left, 11), width - 11);
  const tip = Math.abs(x - left - foot) < 32 ? foot : x - left;
  return {
    x: left,
    y: y - HEIGHT - TIP - 1,
    shapes: [
      {
        kind: "path",
        path: `M${foot - 6} ${HEIGHT - 2}L${tip} ${HEIGHT + TIP}L${foot + 6} ${HEIGHT - 2}Z`,
        fill,
      },
      { kind: "rect", x: 0, y: 0, width, height: HEIGHT, radius: HEIGHT / 2, ...face },
      text(label, width / 2, HEIGHT / 2, SIZE, tag.isShadowed ? fill : "paper"),
    ],
  };
}
