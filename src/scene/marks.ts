import type { Chip, Link, Opener } from "./model.ts";
import type { Colour } from "./palette.ts";

// A drawing as plain data. D3 animates it on the page, and exports write it out as text.

export type Point = [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

/** The smallest text in any drawing. How far a drawing may be scaled down follows from it. */
export const SMALL_TEXT = 12;
/** Boxes lie on a grid of this pitch, which arrows are routed along. */
export const GRID = 8;

interface Paint {
  fill?: Colour;
  stroke?: Colour;
  strokeWidth?: number;
  isDashed?: boolean;
  isDotted?: boolean;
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

/** What the user can open: a node that a fold hides, or a part of the call stack by its key. */
export type Folded = number | string;

/** Shapes that move as one. Their coordinates count from `x` and `y`. */
export interface Group {
  key: string;
  x: number;
  y: number;
  node?: number;
  /** Where clicking it scrolls to. */
  scrollTo?: ScrollTarget;
  /** What clicking it brings into view. */
  opens?: Folded[];
  /** Clicking it offers other readings of a structure. */
  chip?: Chip;
  /** The container that clicking it opens or closes. */
  container?: Opener;
  /** What clicking it does to the memory view. */
  togglesMemory?: "open" | "close";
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
  isHeadless?: boolean;
  label?: string;
}

/** Painted in this order. */
export interface Drawing extends Size {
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

/** Where a group's text lies in the drawing. */
export function textRects({ x, y, shapes }: Group): Rect[] {
  return shapes.flatMap((shape) =>
    shape.kind === "text" && shape.text ? [textBounds({ ...shape, x: shape.x + x, y: shape.y + y })] : [],
  );
}

export function dot(x: number, y: number, radius: number, fill: Colour): Shape {
  return { kind: "rect", x: x - radius, y: y - radius, width: radius * 2, height: radius * 2, radius, fill };
}

/** Where a pointer's arrow starts: a dot, or for a smart pointer a diamond, which is filled if it owns its target. */
export function arrowFoot(x: number, y: number, colour: Colour, hold?: Link["hold"]): Shape {
  if (!hold) return dot(x, y, 3.5, colour);
  const path = `M${x - 7} ${y}l7 -5l7 5l-7 5z`;
  return { kind: "path", path, fill: hold === "owns" ? colour : "paper", stroke: colour, strokeWidth: 1.25 };
}

/** Diagonal lines that fill a rectangle. */
export function hatch({ x, y, width, height }: Rect): Shape {
  let path = "";
  for (let reach = 8; reach < width + height; reach += 8) {
    path += `M${x + Math.max(reach - height, 0)} ${y + Math.min(reach, height)}L${x + Math.min(reach, width)} ${y + Math.max(reach - width, 0)}`;
  }
  return { kind: "path", path, stroke: "line", strokeWidth: 1.25 };
}

export function roundUp(value: number, unit = GRID): number {
  return Math.ceil(value / unit) * unit;
}

export function largest(values: number[], least = 0): number {
  return values.reduce((most, value) => Math.max(most, value), least);
}

/** The rectangle with a margin on every side. */
export function grown({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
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
