import type { Box } from "../layout/block.ts";
import { cellsShown, cellWidth, hasNames, POINTER_WIDTH } from "../layout/measure.ts";
import type { Rect } from "../marks.ts";
import { type Cell, type Link, linksOf } from "../model.ts";

// Where the parts of a box lie, counted from its corner. Nodes and arrows are both drawn from this.

export interface PlacedCell {
  cell: Cell;
  rect: Rect;
}

export function cellRects({ look, form, width, height }: Box): PlacedCell[] {
  if (!look) return [];
  const cells = cellsShown(look, form);
  if (look.variable)
    return cells.map((cell) => ({
      cell,
      rect: { x: width - POINTER_WIDTH, y: 0, width: POINTER_WIDTH, height },
    }));
  const widths = cells.map((cell) => cellWidth(cell, form));
  // Values share what room is spare or lacking. A pointer's cell keeps its width.
  const isValue = cells.map(({ link }) => !link || link.isImplied === true);
  const stretches = isValue.includes(true) ? isValue : cells.map(() => true);
  const stretched = widths.reduce((sum, each, index) => sum + (stretches[index] ? each : 0), 0);
  const factor = 1 + (width - widths.reduce((sum, each) => sum + each, 0)) / stretched;
  let x = 0;
  return cells.map((cell, index) => {
    const rect = { x, y: 0, width: widths[index] * (stretches[index] ? factor : 1), height };
    x += rect.width;
    return { cell, rect };
  });
}

/** How far down its box a value is written. */
export function baseline({ look, form, height }: Box): number {
  return look && hasNames(look, form) ? height - 16 : height / 2;
}

/** How far down its box a link runs. A doubly linked row has two lanes. */
export function laneOf(box: Box, link: Link, look = box.look): number {
  const isDouble = look !== undefined && linksOf(look).some(({ role }) => role === "prev");
  if (!isDouble || (link.role !== "next" && link.role !== "prev")) return baseline(box);
  return baseline(box) + (box.height < 32 ? 5 : 8) * (link.role === "prev" ? 1 : -1);
}

/** The middle of the cell that covers an address, in the drawing. */
export function pointInside(box: Box, address: number | undefined): number | undefined {
  if (address === undefined) return undefined;
  const covering = cellRects(box).find(
    ({ cell }) => address >= cell.address && address < cell.address + (cell.span ?? cell.type?.size ?? 0),
  );
  return covering && box.x + covering.rect.x + covering.rect.width / 2;
}

/** The box without a variable's name. */
export function bodyOf(box: Box): Rect {
  const { look, x, y, width, height } = box;
  return look?.variable
    ? { x: x + width - POINTER_WIDTH, y, width: POINTER_WIDTH, height }
    : { x, y, width, height };
}
