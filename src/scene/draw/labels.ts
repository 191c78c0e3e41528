import { type Arrow, type Group, overlaps, type Rect, SMALL_TEXT, text, textWidth } from "../marks.ts";

const HEIGHT = 14;
/** Where along its arrow a label would like to be, the best first. */
const SHARES = [0.5, 0.38, 0.62, 0.28, 0.72];

/** Writes each weight on its edge, at the first place that is clear of everything else. */
export function labelArrows(arrows: Arrow[], obstacles: Rect[]): { groups: Group[]; rects: Rect[] } {
  const rects: Rect[] = [];
  const groups = arrows.flatMap(({ key, label, points, colour }): Group[] => {
    if (!label) return [];
    const middle = (points.length - 2) >> 1;
    const [[x1, y1], [x2, y2]] = points.slice(middle);
    const width = textWidth(label, SMALL_TEXT) + 4;
    const rect = SHARES.map((share) => ({
      x: x1 + (x2 - x1) * share - width / 2,
      y: y1 + (y2 - y1) * share - HEIGHT / 2,
      width,
      height: HEIGHT,
    })).find((each) => ![...obstacles, ...rects].some((other) => overlaps(each, other)));
    if (!rect) return [];
    rects.push(rect);
    const words = text(label, width / 2, HEIGHT / 2, SMALL_TEXT, colour === "glow" ? "amber" : "ink");
    return [
      {
        key: `weight ${key}`,
        x: rect.x,
        y: rect.y,
        shapes: [{ kind: "rect", ...rect, x: 0, y: 0, radius: 4, fill: "paper" }, words],
      },
    ];
  });
  return { groups, rects };
}
