import { countText, keyOfNode } from "../layout/block.ts";
import { LINE_TEXT, type PlacedFrame, type PlacedLine } from "../layout/panel.ts";
import { dot, type Group, type Point, type Shape, SMALL_TEXT, text, textWidth } from "../marks.ts";
import type { Moment } from "../read/moment.ts";
import { UNSET } from "../read/values.ts";
import { cellFace, cutToWidth, isWritten } from "./cell.ts";
import type { NodeState } from "./node.ts";

const PADDING = 10;
const NAME_TEXT = 13;

export function drawFrame({ frame, title, hidden, opens, x, y, width, height }: PlacedFrame): Group {
  const isRunning = frame.role === "running";
  const room = width - 2 * PADDING - (opens ? 12 : 0);
  const shapes: Shape[] = [
    {
      kind: "rect",
      x: 0,
      y: 0,
      width,
      height,
      radius: 8,
      strokeWidth: isRunning ? 1.25 : 1,
      ...(isRunning ? { fill: "paper", stroke: "plain" } : { fill: "page", stroke: "line" }),
    },
    text(cutToWidth(title, room, NAME_TEXT), PADDING, 16, NAME_TEXT, isRunning ? "ink" : "muted", {
      anchor: "start",
      isBold: true,
    }),
  ];
  if (opens) shapes.push({ kind: "path", path: `M${width - 15} 11l6 5l-6 5z`, fill: "muted" });
  if (hidden > 0)
    shapes.push(text(countText(hidden), PADDING, height - 16, SMALL_TEXT, "muted", { anchor: "start" }));
  return { key: `frame ${frame.key}`, x, y, opens, shapes };
}

/** Where a line's arrow starts. */
export function dotOf({ x, y, width, height }: PlacedLine): Point {
  return [x + width - PADDING - 6, y + height / 2];
}

export function drawLine(moment: Moment, line: PlacedLine, { isAtFault, hasArrow }: NodeState): Group {
  const { node, cell, x, y, width, height } = line;
  const { link } = cell;
  const room = width - 2 * PADDING - 8;
  const isArrow = link !== undefined && hasArrow(link);
  // The name and the value share the line, and the longer of them gives way.
  const wanted = isArrow ? 12 : textWidth(cell.text, SMALL_TEXT);
  const name = cutToWidth(line.name, Math.max(room - wanted, room * 0.45), NAME_TEXT);
  const left = room - textWidth(name, NAME_TEXT);
  const size = Math.max(Math.min(LINE_TEXT, Math.floor(left / textWidth(cell.text || " ", 1))), SMALL_TEXT);
  const value = cutToWidth(cell.text, left, size);
  const faceWidth = Math.max(isArrow ? 0 : textWidth(value, size), 12) + 12;
  const face = { x: width - PADDING + 6 - faceWidth, y: -1, width: faceWidth, height: height + 2 };
  const ink = link?.state === "dangling" || isAtFault ? "red" : value === UNSET ? "muted" : "ink";
  const [dotX, dotY] = dotOf({ ...line, x: 0, y: 0 });
  const shapes: Shape[] = [
    {
      kind: "rect",
      x: 2,
      y: 0,
      width: width - 4,
      height,
      radius: 6,
      isBox: true,
      ...(isAtFault && { fill: "red-soft" }),
    },
    ...cellFace(moment, cell, face),
    text(name, PADDING, height / 2, NAME_TEXT, "muted", { anchor: "start" }),
    isArrow
      ? dot(dotX, dotY, 3.5, isWritten(moment, cell) ? "glow" : "plain")
      : text(value, width - PADDING, height / 2, size, ink, { anchor: "end" }),
  ];
  return { key: keyOfNode(node), node, x, y, shapes };
}
