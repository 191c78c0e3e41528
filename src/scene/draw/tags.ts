import { type Group, text, textWidth } from "../marks.ts";
import type { Tag } from "../model.ts";
import { shorten } from "../read/values.ts";

export interface PlacedTag {
  tag: Tag;
  /** The point on the node's top edge that it points at. */
  x: number;
  y: number;
}

const SIZE = 13;
const HEIGHT = 22;
const TIP = 6;
const MOST_PER_POINT = 3;

/** Tags at one point stand side by side, and give way to those on their left. */
export function drawTags(placed: PlacedTag[]): Group[] {
  const groups: Group[] = [];
  const lineEnds = new Map<number, number>();
  const keys = new Set<string>();
  const points = [...new Set(placed.map(({ x, y }) => `${y} ${x}`))].map((point) =>
    placed.filter(({ x, y }) => `${y} ${x}` === point),
  );
  for (const together of points.toSorted((a, b) => a[0].x - b[0].x)) {
    const { x, y } = together[0];
    const pills = together.slice(-MOST_PER_POINT).map(({ tag }) => ({ tag, label: shorten(tag.text, 16) }));
    const widthOf = (label: string) => textWidth(label, SIZE) + 16;
    const total = pills.reduce((sum, { label }) => sum + widthOf(label) + 2, -2);
    let left = Math.max(x - total / 2, lineEnds.get(y) ?? 0);
    for (const { tag, label } of pills) {
      const width = widthOf(label);
      const fill = tag.target.state === "dangling" ? "red" : tag.isWritten ? "amber" : "ink";
      const foot = Math.min(Math.max(x - left, 12), width - 12);
      const tip = together.length > 1 && Math.abs(x - left - foot) < 40 ? foot : x - left;
      let key = `tag ${tag.text}`;
      while (keys.has(key)) key += "'";
      keys.add(key);
      groups.push({
        key,
        x: left,
        y: y - HEIGHT - TIP - 1,
        shapes: [
          {
            kind: "path",
            path: `M${foot - 6} ${HEIGHT - 1}L${tip} ${HEIGHT + TIP}L${foot + 6} ${HEIGHT - 1}Z`,
            fill,
          },
          { kind: "rect", x: 0, y: 0, width, height: HEIGHT, radius: HEIGHT / 2, fill },
          text(label, width / 2, HEIGHT / 2, SIZE, "paper"),
        ],
      });
      left += width + 2;
    }
    lineEnds.set(y, left + 2);
  }
  return groups;
}
