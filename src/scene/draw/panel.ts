import { type Group, type Rect, type Shape, text, textWidth } from "../marks.ts";
import type { Cell, Link, PanelFrame } from "../model.ts";
import type { Moment } from "../read/moment.ts";
import { shorten } from "../read/values.ts";
import { cellContent, cellFace, isWritten } from "./cell.ts";
import { keyOfNode } from "./node.ts";

export const PANEL_WIDTH = 224;
const LEFT = 8;
const TITLE = 32;
const LINE = 32;
const CELL_WIDTH = 96;
const SPACING = 16;

export interface PlacedLine extends Rect {
  node?: number;
  name: string;
  cell: Cell;
}

export interface PlacedFrame extends Rect {
  frame: PanelFrame;
  lines: PlacedLine[];
}

export function placePanel(panel: PanelFrame[] = []): PlacedFrame[] {
  let y = 8;
  return panel.map((frame) => {
    const top = y;
    const lines = frame.lines.map((line, index) => ({
      ...line,
      x: PANEL_WIDTH - 8 - CELL_WIDTH,
      y: top + TITLE + index * LINE,
      width: CELL_WIDTH,
      height: LINE,
    }));
    const height = TITLE + lines.length * LINE + (lines.length > 0 ? 8 : 0);
    y += height + SPACING / 2;
    return { frame, lines, x: LEFT, y: top, width: PANEL_WIDTH - LEFT, height };
  });
}

export function panelHeight(panel: PanelFrame[] | undefined): number {
  const last = placePanel(panel).at(-1);
  return last ? last.y + last.height + SPACING : 0;
}

export function drawFrame({ frame, x, y, width, height }: PlacedFrame): Group {
  const shapes: Shape[] = [
    { kind: "rect", x: 0, y: 0, width, height, radius: 10, fill: "page", stroke: "line", strokeWidth: 1 },
    text(shorten(frame.title, 24), 12, 17, 13, "muted", { anchor: "start", isBold: true }),
  ];
  return { key: `frame ${frame.key}`, x, y, shapes };
}

export function drawLine(
  moment: Moment,
  { node, name, cell, x, y, width, height }: PlacedLine,
  isAtFault: boolean,
  hasArrow: (link: Link) => boolean,
): Group {
  const rect = { x: 0, y: 0, width, height };
  const content = shorten(cell.text, 14);
  const fitted = (room: number, words: string) => Math.min(15, room / textWidth(words || " ", 1));
  const shortName = shorten(name, 15);
  const label = text(shortName, -8, height / 2, fitted(x - LEFT - 14, shortName), "ink", { anchor: "end" });
  if (node === undefined) {
    const note = text(content, width / 2, height / 2, Math.min(fitted(width, content), 13), "muted");
    return { key: `name ${cell.address}`, x, y, shapes: [label, note] };
  }
  const isDrawnAsText =
    cell.link?.state === "wild" || (cell.link?.state === "points" && !hasArrow(cell.link));
  const shown = { ...cell, text: content, link: isDrawnAsText ? undefined : cell.link };
  const shapes: Shape[] = [
    {
      kind: "rect",
      x: 0,
      y: 2,
      width,
      height: height - 4,
      radius: 6,
      isBox: true,
      fill: isAtFault ? "red-soft" : "paper",
      stroke: isAtFault ? "red" : "grey",
      strokeWidth: 1,
    },
    ...cellFace(moment, cell, { ...rect, x: -2, width: width + 4 }),
    label,
    ...cellContent(
      shown,
      [width / 2, height / 2],
      fitted(width - 6, content),
      isWritten(moment, cell) ? "glow" : "plain",
      "ink",
      true,
    ),
  ];
  return { key: keyOfNode(node), node, x, y, shapes };
}
