import { countText, keyOfNode } from "../layout/block.ts";
import { LINE_TEXT, type PlacedFrame, type PlacedLine } from "../layout/panel.ts";
import { arrowFoot, type Group, type Point, type Shape, SMALL_TEXT, text, textWidth } from "../marks.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { shorten, UNSET } from "../read/values.ts";
import { cellFace, cutToWidth, isWritten } from "./cell.ts";
import type { NodeState } from "./node.ts";

const PADDING = 10;
const NAME_TEXT = 13;
const INDENT = 10;
const MOST_INDENTS = 4;
const MOST_ALIASES = 2;
const LONGEST_ALIAS = 7;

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

export function drawLine(snapshot: Snapshot, line: PlacedLine, { isAtFault, hasArrow }: NodeState): Group {
  const { node, cell, outline, aliases = [], opens, isTemporary, x, y, width, height } = line;
  const { link } = cell;
  const indent = PADDING + Math.min(outline?.depth ?? 0, MOST_INDENTS) * INDENT;
  const isArrow = link !== undefined && link.size > 0 && hasArrow(link);
  const pills = aliases.slice(-MOST_ALIASES).map((alias) => shorten(alias, LONGEST_ALIAS));
  const marks = pills.reduce((sum, pill) => sum + pillWidth(pill) + 3, opens ? 12 : 0);
  const room = width - indent - PADDING - 8 - marks;
  // The name and the value share the line, and the longer of them gives way.
  const kind = isArrow && cell.type?.kind === "pointer" && link.hold ? `${cell.type.role}_ptr` : "";
  const wanted = isArrow ? 12 : textWidth(cell.text, SMALL_TEXT);
  const share = outline?.heading || opens ? 0.55 : 0.45;
  const name = cutToWidth(outline?.label ?? line.name, Math.max(room - wanted, room * share), NAME_TEXT);
  const left = room - textWidth(name, NAME_TEXT);
  const largest = outline?.heading ? SMALL_TEXT : LINE_TEXT;
  const size = Math.max(Math.min(largest, Math.floor(left / textWidth(cell.text || " ", 1))), SMALL_TEXT);
  const value = cutToWidth(fitting(line, left), left, size);
  const faceWidth = Math.max(isArrow ? 0 : textWidth(value, size), 12) + 12;
  const face = { x: width - PADDING + 6 - faceWidth, y: -1, width: faceWidth, height: height + 2 };
  const isQuiet = value === UNSET || outline?.heading;
  const ink = link?.state === "dangling" || isAtFault ? "red" : isQuiet ? "muted" : "ink";
  const [dotX, dotY] = dotOf({ ...line, x: 0, y: 0 });
  const isObject = outline?.heading !== undefined && outline.heading !== "base";
  const shapes: Shape[] = [
    {
      kind: "rect",
      x: 2,
      y: 0,
      width: width - 4,
      height,
      radius: isTemporary ? 0 : 6,
      isBox: true,
      ...(isAtFault ? { fill: "red-soft" } : isTemporary && { fill: "teal-soft" }),
    },
    ...cellFace(snapshot, cell, face),
    text(name, indent, height / 2, NAME_TEXT, isObject ? "ink" : "muted", { anchor: "start" }),
    isArrow
      ? arrowFoot(dotX, dotY, isWritten(snapshot, cell) ? "glow" : "plain", link.hold)
      : text(value, width - PADDING, height / 2, size, ink, { anchor: "end" }),
  ];
  if (kind && textWidth(kind, SMALL_TEXT) + 20 <= left)
    shapes.push(text(kind, dotX - 16, height / 2, SMALL_TEXT, "muted", { anchor: "end" }));
  // A bar runs down beside the members of each object.
  for (let bar = PADDING + 2; bar < indent; bar += INDENT)
    shapes.push({ kind: "path", path: `M${bar} 0v${height}`, stroke: "grey", strokeWidth: 1 });
  let at = indent + textWidth(name, NAME_TEXT) + 4;
  if (opens) {
    const path = opens.isOpen ? `M${at} 9h9l-4.5 6z` : `M${at + 1} 7.5l6 4.5l-6 4.5z`;
    shapes.push({ kind: "path", path, fill: "muted" });
    at += 12;
  }
  for (const pill of pills) {
    const rect = { x: at, y: 4, width: pillWidth(pill), height: height - 8 };
    shapes.push(
      { kind: "rect", ...rect, radius: pill.startsWith("&") ? 2 : 8, fill: "ink" },
      text(pill, at + rect.width / 2, height / 2, SMALL_TEXT, "paper"),
    );
    at += rect.width + 3;
  }
  return { key: keyOfNode(node), node, x, y, container: opens, shapes };
}

function pillWidth(words: string): number {
  return textWidth(words, SMALL_TEXT) + 8;
}

/** Short of room, a container's line does without its kind, and a class's name without its arguments. */
function fitting({ cell, outline, opens }: PlacedLine, room: number): string {
  if (textWidth(cell.text, SMALL_TEXT) <= room) return cell.text;
  if (outline?.heading) return cell.text.replace(/<.*/, "");
  return opens ? cell.text.replace(/^[\w ]+ · /, "") : cell.text;
}
