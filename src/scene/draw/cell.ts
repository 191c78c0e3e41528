import { dot, hatch, type Rect, type Shape, type Subject, text } from "../marks.ts";
import type { Cell } from "../model.ts";
import type { Colour } from "../palette.ts";
import type { Moment } from "../read/moment.ts";
import { UNSET } from "../read/values.ts";

export function isWritten(moment: Moment, { address, type }: Cell): boolean {
  return type !== undefined && moment.isWritten(address, type.size);
}

function subjectOf({ address, type, link }: Cell): Subject | undefined {
  return type && { address, size: type.size, target: link?.node };
}

/** The part of a cell that takes the pointer, and turns amber when written. */
export function cellFace(moment: Moment, cell: Cell, { x, y, width, height }: Rect): Shape[] {
  const inner = { x: x + 2, y: y + 2, width: width - 4, height: height - 4 };
  const paint = isWritten(moment, cell)
    ? ({ fill: "amber-soft", stroke: "glow", strokeWidth: 2 } as const)
    : {};
  const face: Shape = { kind: "rect", ...inner, radius: 5, subject: subjectOf(cell), ...paint };
  return cell.isVacant ? [hatch(inner), face] : [face];
}

/** A value, or the sign for a pointer: a dot where an arrow starts, a stroke for null, a cross if it dangles. */
export function cellContent(
  cell: Cell,
  [x, y]: [number, number],
  size: number,
  colour: Colour,
  ink: Colour,
  hasArrow: boolean,
): Shape[] {
  const { link } = cell;
  if (cell.isVacant) return [];
  if (!link) return [text(cell.text, x, y, size, cell.text === UNSET ? "muted" : ink)];
  if (link.state === "null")
    return [
      { kind: "path", path: `M${x - 8} ${y + 10}L${x + 8} ${y - 10}`, stroke: colour, strokeWidth: 1.75 },
    ];
  if (link.state === "unset") return [text(UNSET, x, y, size, "muted")];
  if (link.state === "dangling" || link.state === "wild") {
    const cross = `M${x - 5} ${y - 5}l10 10m0 -10l-10 10`;
    return [
      { kind: "path", path: cross, stroke: link.state === "wild" ? "muted" : "red", strokeWidth: 2.25 },
    ];
  }
  return [hasArrow ? dot(x, y, 4, colour) : { ...dot(x, y, 4, "paper"), stroke: colour, strokeWidth: 1.5 }];
}
