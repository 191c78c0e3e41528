import type { Box } from "../layout/block.ts";
import { type Arrow, crosses, grown, overlaps, type Rect, type Shape, SMALL_TEXT } from "../marks.ts";
import type { Cell, Look } from "../model.ts";
import type { Snapshot } from "../read/snapshot.ts";
import { cellContent, cellFace, isRead, isWritten } from "./cell.ts";

// A node that is reduced to its key has no cells for its links. A link with no arrow gets a small sign beside the
// node instead: a tree's child that is unset, wild, or null and in use, and a list's `next` that is set to null.

export interface Sign {
  rect: Rect;
  /** They count from the corner of the node's box. */
  shapes: Shape[];
}

const SIDE = 18;

/** Each sign takes the first of its places that is clear of arrows and obstacles. With none, it is left out. */
export function signsOf(snapshot: Snapshot, box: Box, obstacles: Rect[], arrows: Arrow[]): Sign[] {
  const { look } = box;
  if (!look) return [];
  const signs: Sign[] = [];
  const onFigure = (rect: Rect) => ({ ...rect, x: box.x + rect.x, y: box.y + rect.y });
  const isClear = (rect: Rect) =>
    ![...obstacles, ...signs.map((sign) => sign.rect)].some((other) => overlaps(rect, other)) &&
    !arrows.some(({ points }) =>
      points.slice(1).some((point, index) => crosses(points[index], point, grown(rect, 3))),
    );
  for (const { cell, corners } of wantedSigns(snapshot, box, look)) {
    const rect = corners
      .map(([x, y]) => ({ x, y, width: SIDE, height: SIDE }))
      .find((each) => isClear(onFigure(each)));
    if (!rect) continue;
    const colour = isWritten(snapshot, cell) ? "glow" : look.tone;
    const content = cellContent(cell, rect, { size: SMALL_TEXT, colour, ink: "ink", hasArrow: false });
    signs.push({ rect: onFigure(rect), shapes: [...cellFace(snapshot, cell, grown(rect, 2)), ...content] });
  }
  return signs;
}

/** The links that are worth a sign, each with the places for it, the best first. */
function wantedSigns(
  snapshot: Snapshot,
  { form, width, height }: Box,
  { cells, variable }: Look,
): { cell: Cell; corners: number[][] }[] {
  if (form === "key" && !variable)
    return cells
      .filter((cell) => cell.link?.role === "next" && cell.link.state === "null" && isWritten(snapshot, cell))
      .map((cell) => ({ cell, corners: [[width + 3, (height - SIDE) / 2]] }));
  const children = form === "round" ? cells.filter(({ link }) => link?.role === "child") : [];
  return (children.length === 2 ? children : []).flatMap((cell, side) => {
    const isQuiet = cell.link?.state === "null" && !isWritten(snapshot, cell) && !isRead(snapshot, cell);
    if (isQuiet || cell.link?.node !== undefined || cell.link?.state === "points") return [];
    const onLeft = [
      [-4, height + 1],
      [-SIDE - 1, height - 8],
      [-SIDE - 1, height + 1],
      [(width - SIDE) / 2, height + 3],
      [-SIDE - 1, 0],
    ];
    return [{ cell, corners: onLeft.map(([x, y]) => [side === 0 ? x : width - SIDE - x, y]) }];
  });
}
