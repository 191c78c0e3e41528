import { isScalar } from "../../core/memory/types.ts";
import { type Rect, type Shape, SMALL_TEXT, text, textWidth } from "../marks.ts";
import type { Cell, Strip, Unit } from "../model.ts";
import type { Tone } from "../palette.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { formatScalar, shorten, UNSET } from "../read/values.ts";
import { cellFace, isWritten } from "./cell.ts";

// One unit of the memory view: a node's cells, side by side or in a column.

const VALUE_SIZE = 14;

export const gapOf = ({ rowNames }: Strip) => (rowNames ? 6 : 8);
export const bodyHeight = (strip: Strip, rowHeight: number) =>
  strip.rowNames ? strip.rowNames.length * rowHeight : strip.showsBytes ? 52 : 40;
export const unitWidth = ({ rowNames }: Strip, widths: number[]) =>
  rowNames ? widths[0] : widths.reduce((sum, width) => sum + width, 0);

export function cellWidths(strip: Strip, { cells, heading, footing = "" }: Unit): number[] {
  const widths = cells.map((cell) =>
    Math.max(
      textWidth(cell.text, VALUE_SIZE) + 10,
      textWidth(cell.name ?? "", SMALL_TEXT) + 6,
      strip.showsBytes && cell.bytes && !cell.isVacant ? Math.min(cell.bytes, 4) * 22 + 2 : 0,
      strip.cellWidth ?? 0,
      24,
    ),
  );
  const least = Math.max(textWidth(heading, SMALL_TEXT), textWidth(footing, SMALL_TEXT));
  if (strip.rowNames) return cells.map(() => Math.max(...widths, least));
  const lack = Math.max(least - unitWidth(strip, widths), 0);
  return widths.map((width) => width + lack / widths.length);
}

export function unitShapes(
  snapshot: Snapshot,
  strip: Strip,
  unit: Unit,
  widths: number[],
  tone: Tone,
  rowHeight: number,
): Shape[] {
  const width = unitWidth(strip, widths);
  const height = bodyHeight(strip, rowHeight);
  const shapes: Shape[] = [
    {
      kind: "rect",
      x: 0,
      y: 0,
      width,
      height,
      radius: 6,
      isBox: true,
      fill: `${tone}-soft`,
      stroke: tone,
      strokeWidth: 1.25,
    },
  ];
  const isColumn = strip.rowNames !== undefined;
  shapes.push(
    text(unit.heading, isColumn ? width / 2 : 1, -9, SMALL_TEXT, "muted", {
      anchor: isColumn ? "middle" : "start",
    }),
  );
  if (unit.footing)
    shapes.push(text(unit.footing, width / 2, height + 10, SMALL_TEXT, tone === "red" ? tone : "muted"));
  let x = 0;
  unit.cells.forEach((cell, index) => {
    const rect = isColumn
      ? { x: 0, y: index * rowHeight, width, height: rowHeight }
      : { x, y: 0, width: widths[index], height };
    if (index > 0)
      shapes.push({
        kind: "path",
        path: isColumn ? `M0 ${rect.y}h${width}` : `M${x} 0v${height}`,
        stroke: tone,
        strokeWidth: 0.5,
      });
    shapes.push(
      ...cellFace(
        snapshot,
        cell,
        isColumn ? { x: -2, y: rect.y - 2, width: width + 4, height: rect.height + 4 } : rect,
      ),
      ...cellText(snapshot, strip, cell, rect),
    );
    if (!isColumn && cell.name)
      shapes.push(text(cell.name, x + rect.width / 2, height + 10, SMALL_TEXT, "muted"));
    x += widths[index];
  });
  return shapes;
}

function cellText(snapshot: Snapshot, strip: Strip, cell: Cell, { x, y, width, height }: Rect): Shape[] {
  const middle = x + width / 2;
  const line = strip.showsBytes ? y + 12 : y + height / 2;
  const bytes = strip.showsBytes
    ? byteLines(snapshot, cell).map((hex, row) => text(hex, middle, y + 29 + row * 13, SMALL_TEXT, "muted"))
    : [];
  if (cell.isVacant) return cell.bytes ? [] : [text(cell.text, middle, line, VALUE_SIZE, "muted")];
  const old =
    cell.type && isScalar(cell.type) && isWritten(snapshot, cell)
      ? formatScalar(snapshot.before(cell.address), cell.address & 3, cell.type)
      : UNSET;
  if (old === UNSET || old === cell.text || snapshot.site.kind === "entry")
    return [text(cell.text, middle, line, VALUE_SIZE, cell.text === UNSET ? "muted" : "ink"), ...bytes];
  const struck = { isStruck: true };
  const isTall = height >= 40;
  if (isTall)
    return [
      text(cell.text, middle, y + 14, VALUE_SIZE, "ink", { isBold: true }),
      text(shorten(old, Math.floor(width / 7.2)), middle, y + 29, SMALL_TEXT, "muted", struck),
    ];
  // Addresses differ only at the end, so that is all of the old one that needs room.
  const brief =
    textWidth(`${old} ${cell.text}`, 12) > width && old.startsWith("0x") ? `…${old.slice(-2)}` : old;
  const size = Math.min(VALUE_SIZE, (width - 6) / textWidth(`${brief} ${cell.text}`, 1));
  if (size < SMALL_TEXT) return [text(cell.text, middle, line, VALUE_SIZE, "ink", { isBold: true })];
  const start = middle - textWidth(`${brief} ${cell.text}`, size) / 2;
  return [
    text(brief, start, line, size, "muted", { ...struck, anchor: "start" }),
    text(cell.text, 2 * middle - start, line, size, "ink", { anchor: "end", isBold: true }),
  ];
}

/** Up to eight bytes in hexadecimal, lowest address first. */
function byteLines({ memory }: Snapshot, { address, bytes = 0 }: Cell): string[] {
  const hex = Array.from({ length: Math.min(bytes, 8) }, (_, index) => {
    const byte = memory.view.getUint8(address + index);
    return memory.isSet(address + index, 1) ? byte.toString(16).padStart(2, "0") : "··";
  });
  return [hex.slice(0, 4).join(" "), hex.slice(4).join(" ")].filter(Boolean);
}
