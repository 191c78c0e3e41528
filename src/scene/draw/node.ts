import type { Seat } from "../layout/fold.ts";
import type { PlacedSeat } from "../layout/shapes.ts";
import { dot, type Group, type Rect, roundUp, type Shape, text, textWidth } from "../marks.ts";
import type { Cell, Link, Look } from "../model.ts";
import type { Moment } from "../read/moment.ts";
import { cellContent, cellFace, isWritten } from "./cell.ts";

export const NODE_HEIGHT = 48;
const CAPTION_SIZE = 12;
const VALUE_SIZE = 17;
const NAME_SIZE = 10;
const COUNT = new Intl.NumberFormat("en");

export function keyOfNode(id: number): string {
  return `node ${id}`;
}

export function cellWidth({ text: content, name = "", link, leastWidth = 48 }: Cell): number {
  return roundUp(
    Math.max(
      link ? 32 : Math.max(textWidth(content, VALUE_SIZE) + 11, leastWidth),
      textWidth(name, NAME_SIZE) + 6,
    ),
    16,
  );
}

export function nodeWidth({ cells, caption = "", links }: Look): number {
  const least = Math.max(links ? 80 : 0, roundUp(textWidth(caption, CAPTION_SIZE) - 8, 16));
  return Math.max(
    cells.reduce((sum, cell) => sum + cellWidth(cell), 0),
    least,
  );
}

function foldText({ fold }: Seat): string {
  return `${COUNT.format(fold ? fold.to - fold.from : 0)} more`;
}

export function foldWidth(seat: Seat): number {
  return roundUp(textWidth(foldText(seat), 14) + 20, 16);
}

/** Where each cell lies in its node. On a flipped line the links change sides. */
export function cellRects({ look, width, isFlipped }: PlacedSeat): { cell: Cell; rect: Rect }[] {
  const given = look?.cells ?? [];
  const withRole = (role: Link["role"]) => given.filter(({ link }) => link?.role === role);
  const middle = given.filter(({ link }) => link?.role !== "next" && link?.role !== "prev");
  const cells = isFlipped
    ? [...withRole("next"), ...middle, ...withRole("prev")]
    : [...withRole("prev"), ...middle, ...withRole("next")];
  const spare = width - cells.reduce((sum, cell) => sum + cellWidth(cell), 0);
  const stretched = cells.find(({ link }) => !link) ?? cells[0];
  let x = 0;
  return cells.map((cell) => {
    const rect = { x, y: 0, width: cellWidth(cell) + (cell === stretched ? spare : 0), height: NODE_HEIGHT };
    x += rect.width;
    return { cell, rect };
  });
}

/** How far down its node a link runs. A doubly linked row has two lanes. */
export function laneOf(look: Look, link: Link): number {
  const isDouble = [...look.cells.map((cell) => cell.link), ...(look.links ?? [])].some(
    (each) => each?.role === "prev",
  );
  const isNamed = look.cells.some((cell) => cell.link && cell.name);
  if (link.role === "child") return 32;
  if (isDouble) return (link.role === "prev" ? 32 : 16) + (isNamed ? 8 : 0);
  return isNamed ? 32 : 24;
}

export function captionRect({ look, x, y, width, isInTree }: PlacedSeat): Rect | undefined {
  if (!look?.caption || isInTree) return undefined;
  return {
    x,
    y: y + NODE_HEIGHT + 3,
    width: Math.min(textWidth(look.caption, CAPTION_SIZE), width + 8),
    height: CAPTION_SIZE + 2,
  };
}

export function drawNode(
  moment: Moment,
  placed: PlacedSeat,
  isAtFault: boolean,
  hasArrow: (link: Link) => boolean,
): Group {
  const { seat, look, x, y, width } = placed;
  const frame = { kind: "rect", x: 0, y: 0, width, height: NODE_HEIGHT, radius: 8, isBox: true } as const;
  const group = { key: keyOfNode(seat.id), x, y };
  if (!look) {
    return {
      ...group,
      shapes: [
        { ...frame, fill: "paper", stroke: "grey", strokeWidth: 1.25, isDashed: true },
        text(foldText(seat), width / 2, 24, 14, "muted"),
      ],
    };
  }
  const tone = isAtFault ? "red" : look.tone;
  const isSolid = look.style === "solid";
  const shapes: Shape[] = [
    {
      ...frame,
      fill: isSolid ? tone : `${tone}-soft`,
      stroke: tone,
      strokeWidth: isAtFault ? 3 : 1.5,
      isDashed: look.style === "dashed",
    },
  ];
  const isNamed = look.cells.some(({ name }) => name);
  for (const { cell, rect } of cellRects(placed)) {
    const middle = rect.x + rect.width / 2;
    if (rect.x > 0)
      shapes.push({ kind: "path", path: `M${rect.x} 0V${NODE_HEIGHT}`, stroke: tone, strokeWidth: 0.75 });
    shapes.push(...cellFace(moment, cell, rect));
    if (cell.name) shapes.push(text(cell.name, middle, 11, NAME_SIZE, "muted"));
    const isPoint = cell.link && cell.link.state !== "null" && cell.link.state !== "unset";
    const height = cell.link && isPoint ? laneOf(look, cell.link) : isNamed ? 31 : 24;
    const colour = isWritten(moment, cell) ? "glow" : tone;
    shapes.push(
      ...cellContent(
        cell,
        [middle, height],
        VALUE_SIZE,
        colour,
        isSolid ? "paper" : "ink",
        cell.link !== undefined && hasArrow(cell.link),
      ),
    );
  }
  if (captionRect(placed))
    shapes.push(
      text(look.caption ?? "", 1, NODE_HEIGHT + 11, CAPTION_SIZE, tone === "red" ? tone : "muted", {
        anchor: "start",
      }),
    );
  if (look.badge) {
    const radius = Math.max(14, textWidth(look.badge.text, 15) / 2 + 4);
    const face = {
      ...dot(4, -2, 14, isWritten(moment, look.badge) ? "amber" : tone),
      x: 4 - radius,
      width: radius * 2,
    };
    shapes.push(
      { ...face, stroke: "paper", strokeWidth: 2 },
      text(look.badge.text, 4, -2, 15, "paper", { isBold: true }),
    );
  }
  return { ...group, node: seat.id, shapes };
}
