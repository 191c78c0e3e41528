import type { Colour } from "./palette.ts";

// A drawing as plain data. D3 animates it on the page, and exports write it out as text.

export type Point = [x: number, y: number];

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Paint {
  fill?: Colour;
  stroke?: Colour;
  strokeWidth?: number;
  isDashed?: boolean;
}

/** What hovering over a shape lights, and what clicking it asks about. */
export interface Subject {
  address: number;
  size: number;
  target?: number;
}

export type Shape = Paint &
  (
    | (Rect & { kind: "rect"; radius: number; isBox?: boolean; subject?: Subject })
    | { kind: "path"; path: string }
    | {
        kind: "text";
        x: number;
        y: number;
        text: string;
        size: number;
        anchor: "start" | "middle" | "end";
        isBold?: boolean;
        isStruck?: boolean;
        /** In the page's own lettering, which is narrower than it is measured. */
        isHeading?: boolean;
      }
  );

/** A unit in a strip of the memory view. */
export interface ScrollTarget {
  strip: number;
  index: number;
}

/** Shapes that move as one. Their coordinates count from `x` and `y`. */
export interface Group {
  key: string;
  x: number;
  y: number;
  node?: number;
  /** Where clicking it scrolls to. */
  scrollTo?: ScrollTarget;
  shapes: Shape[];
}

export interface Arrow {
  key: string;
  /** The key of the group that it starts in. */
  from: string;
  points: Point[];
  colour: Colour;
  width: number;
  isDashed: boolean;
  isFaint: boolean;
}

/** Painted in this order. */
export interface Drawing {
  width: number;
  height: number;
  groups: Group[];
  arrows: Arrow[];
  tags: Group[];
}

type TextShape = Shape & { kind: "text" };

const ADVANCE = 0.6;
const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f000}-\u{3ffff}]/gu;

/** All text in a drawing is monospaced, so it is measured without a browser. */
export function textWidth(content: string, size: number): number {
  return content.replace(WIDE, "..").length * size * ADVANCE;
}

/** Text whose middle is at height `y`. */
export function text(
  content: string,
  x: number,
  y: number,
  size: number,
  fill: Colour,
  more: Partial<TextShape> = {},
): Shape {
  return { kind: "text", text: content, x, y, size, fill, anchor: "middle", ...more };
}

export function textBounds({ x, y, size, text: content, anchor }: TextShape): Rect {
  const width = textWidth(content, size);
  return { x: x - { start: 0, middle: width / 2, end: width }[anchor], y: y - size / 2, width, height: size };
}

export function dot(x: number, y: number, radius: number, fill: Colour): Shape {
  return { kind: "rect", x: x - radius, y: y - radius, width: radius * 2, height: radius * 2, radius, fill };
}

/** Diagonal lines that fill a rectangle. */
export function hatch({ x, y, width, height }: Rect): Shape {
  let path = "";
  for (let reach = 8; reach < width + height; reach += 8) {
    path += `M${x + Math.max(reach - height, 0)} ${y + Math.min(reach, height)}L${x + Math.min(reach, width)} ${y + Math.max(reach - width, 0)}`;
  }
  return { kind: "path", path, stroke: "line", strokeWidth: 1.25 };
}

export function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}

/** Whether a straight line passes through the inside of a rectangle. */
export function crosses([x1, y1]: Point, [x2, y2]: Point, { x, y, width, height }: Rect): boolean {
  let [enter, exit] = [0, 1];
  for (const [from, delta, low, high] of [
    [x1, x2 - x1, x, x + width],
    [y1, y2 - y1, y, y + height],
  ]) {
    if (delta === 0 && (from <= low || from >= high)) return false;
    if (delta === 0) continue;
    const [near, far] = [(low - from) / delta, (high - from) / delta];
    enter = Math.max(enter, Math.min(near, far));
    exit = Math.min(exit, Math.max(near, far));
  }
  return exit - enter > 1e-6;
}
