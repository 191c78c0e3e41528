import {
  arrowFoot,
  dot,
  grown,
  hatch,
  type Rect,
  type Shape,
  SMALL_TEXT,
  type Subject,
  text,
  textWidth,
} from "../marks.ts";
import type { Cell } from "../model.ts";
import type { Colour } from "../palette.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { shorten, UNSET } from "../read/values.ts";

export function isWritten(snapshot: Snapshot, { address, type }: Cell): boolean {
  return type !== undefined && snapshot.isWritten(address, type.size);
}

export function isRead(snapshot: Snapshot, { address, type }: Cell): boolean {
  return type !== undefined && snapshot.isRead(address, type.size);
}

export function subjectOf({ address, type, link }: Cell): Subject | undefined {
  return type && { address, size: type.size, target: link?.node };
}

/** The dotted outline of what this step reads. */
export function readMark(rect: Rect, radius: number): Shape {
  return { kind: "rect", ...rect, radius, stroke: "ink", strokeWidth: 1.75, isDotted: true };
}

/** The part of a cell that takes the pointer. It is amber when written, and outlined when read. */
export function cellFace(snapshot: Snapshot, cell: Cell, rect: Rect): Shape[] {
  const inner = grown(rect, -2);
  const written = isWritten(snapshot, cell);
  const paint = written ? ({ fill: "amber-soft", stroke: "glow", strokeWidth: 2 } as const) : {};
  return [
    ...(cell.isVacant || (cell.isIdle && !written) ? [hatch(inner)] : []),
    { kind: "rect", ...inner, radius: 5, subject: subjectOf(cell), ...paint },
    ...(!written && isRead(snapshot, cell) ? [readMark(grown(rect, -3), 4)] : []),
  ];
}

/** Text in the middle of a rectangle. It gives up size, down to the smallest, before it gives up letters. */
export function fittedText(
  content: string,
  { x, y, width, height }: Rect,
  size: number,
  fill: Colour,
): Shape {
  const fitting = Math.max(
    Math.min(size, Math.floor((width - 4) / textWidth(content || " ", 1))),
    SMALL_TEXT,
  );
  return text(cutToWidth(content, width - 2, fitting), x + width / 2, y + height / 2, fitting, fill);
}

export function cutToWidth(content: string, width: number, size: number): string {
  let most = Math.floor(width / textWidth(" ", size) + 0.01);
  while (most > 1 && textWidth(shorten(content, most), size) > width + 0.1) most--;
  return shorten(content, Math.max(most, 1));
}

export interface CellStyle {
  size: number;
  /** For a pointer's sign. */
  colour: Colour;
  ink: Colour;
  hasArrow: boolean;
}

/** A value, or the sign for a pointer: a dot where an arrow starts, a stroke for null, a cross if it dangles. */
export function cellContent(cell: Cell, rect: Rect, { size, colour, ink, hasArrow }: CellStyle): Shape[] {
  const { link } = cell;
  const [x, y] = [rect.x + rect.width / 2, rect.y + rect.height / 2];
  if (cell.isVacant) return [];
  if (link?.state === "null")
    return [
      { kind: "path", path: `M${x - 6} ${y + 7}L${x + 6} ${y - 7}`, stroke: colour, strokeWidth: 1.75 },
    ];
  if (link?.state === "unset" || cell.text === UNSET) return [text(UNSET, x, y, size, "muted")];
  if (!link || (link.isImplied && link.role === "other"))
    return [
      fittedText(cell.text, rect, size, link?.state === "dangling" ? "red" : cell.isIdle ? "muted" : ink),
    ];
  if (link.state === "dangling" || link.state === "wild") {
    const cross = `M${x - 5} ${y - 5}l10 10m0 -10l-10 10`;
    return [
      { kind: "path", path: cross, stroke: link.state === "wild" ? "muted" : "red", strokeWidth: 2.25 },
    ];
  }
  return [
    hasArrow
      ? arrowFoot(x, y, colour, link.hold)
      : { ...dot(x, y, 3.5, "paper"), stroke: colour, strokeWidth: 1.5 },
  ];
}
