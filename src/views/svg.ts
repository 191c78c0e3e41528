import type { Arrow, Point, Shape } from "../scene/marks.ts";
import type { Colour } from "../scene/palette.ts";

// How marks become SVG. The page and the exports share this, so they cannot drift apart.

export type Attributes = Record<string, string | number | undefined>;
export type Paint = (colour: Colour) => string;

export const MONOSPACE = '"JetBrains Mono", ui-monospace, Menlo, Consolas, monospace';
export const SANS = "Inter, system-ui, Arial, sans-serif";
const DASHES = "5 4";
const DOTS = "0.1 3.6";
const CORNER = 10;
const HEAD = 9;

/** On the page, colours follow the theme. */
export const themed: Paint = (colour) => `var(--${colour})`;

export function viewBoxOf({ width, height }: { width: number; height: number }): string {
  return `0 0 ${width} ${height}`;
}

export function attributesOf(shape: Shape, paint: Paint): Attributes {
  const shared = {
    fill: shape.fill ? paint(shape.fill) : "none",
    stroke: shape.stroke && paint(shape.stroke),
    "stroke-width": shape.strokeWidth,
    "stroke-dasharray": shape.isDashed ? DASHES : shape.isDotted ? DOTS : undefined,
    "stroke-linecap": shape.isDotted ? "round" : undefined,
  };
  if (shape.kind === "path") return { ...shared, d: shape.path };
  if (shape.kind === "rect")
    return { ...shared, x: shape.x, y: shape.y, width: shape.width, height: shape.height, rx: shape.radius };
  return {
    ...shared,
    x: shape.x,
    // Slide programs ignore `dominant-baseline`, so the baseline is placed by hand.
    y: shape.y + shape.size * 0.36,
    "font-size": shape.size,
    "text-anchor": shape.anchor,
    "font-weight": shape.isHeading ? 600 : shape.isBold ? 700 : undefined,
    "font-family": shape.isHeading ? SANS : undefined,
    "letter-spacing": shape.isHeading ? 0.7 : undefined,
    "text-decoration": shape.isStruck ? "line-through" : undefined,
  };
}

export function arrowAttributes({ colour, width, isDashed, isFaint }: Arrow, paint: Paint): Attributes {
  return {
    stroke: paint(colour),
    fill: paint(colour),
    "stroke-width": width,
    "stroke-dasharray": isDashed ? DASHES : undefined,
    opacity: isFaint ? 0.6 : 1,
  };
}

function toward([x1, y1]: Point, [x2, y2]: Point, distance: number): Point {
  const share = distance / (Math.hypot(x2 - x1, y2 - y1) || 1);
  return [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share];
}

const written = (point: Point) => point.map((value) => Math.round(value * 10) / 10).join(" ");

/** The line of an arrow, with rounded corners. It stops inside the head. */
export function shaftPath(points: Point[], isHeadless = false): string {
  const last = points.length - 1;
  const parts = points.map((point, index) => {
    if (index === 0) return `M${written(point)}`;
    const before = points[index - 1];
    const length = Math.hypot(point[0] - before[0], point[1] - before[1]);
    if (index === last)
      return `L${written(toward(point, before, isHeadless ? 0 : Math.min(HEAD - 2, length)))}`;
    const after = points[index + 1];
    const radius = Math.min(CORNER, length / 2, Math.hypot(after[0] - point[0], after[1] - point[1]) / 2);
    return `L${written(toward(point, before, radius))}Q${written(point)} ${written(toward(point, after, radius))}`;
  });
  return parts.join("");
}

export function headPath(points: Point[], width: number): string {
  const tip = points[points.length - 1];
  const length = HEAD + width - 1.75;
  const [x, y] = toward(tip, points[points.length - 2], length);
  const [across, down] = [(tip[1] - y) / 2, (x - tip[0]) / 2];
  return `M${written(tip)}L${written([x + across, y + down])}L${written([x - across, y - down])}Z`;
}
