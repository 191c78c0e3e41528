import type { Layout, PlacedRow } from "../layout/place.ts";
import type { Port } from "../layout/router.ts";
import type { PlacedSeat } from "../layout/shapes.ts";
import type { Point } from "../marks.ts";
import type { Link, Structure } from "../model.ts";
import type { Wire } from "./arrows.ts";
import { captionRect, cellRects, keyOfNode, laneOf, NODE_HEIGHT } from "./node.ts";
import type { PlacedLine } from "./panel.ts";

/** A link, and the place where its arrow starts. */
export type Source = Omit<Wire, "target">;

export function anchorOf({ row, y, isPresent }: PlacedRow, { labelEnd }: Layout): Source[] {
  if (!row.anchor || !isPresent) return [];
  const start: Port = { x: labelEnd, y: y + NODE_HEIGHT / 2, direction: 0 };
  return [
    {
      key: `link ${row.anchor.address}`,
      from: `row ${row.key}`,
      link: row.anchor,
      tone: row.tone ?? "plain",
      start,
    },
  ];
}

export function linkOfLine(line: PlacedLine): Source[] {
  const { node, cell, x, y, width, height } = line;
  if (!cell.link || node === undefined) return [];
  const origin: Point = [x + width / 2, y + height / 2];
  return [
    {
      key: `link ${cell.address}`,
      from: keyOfNode(node),
      link: cell.link,
      tone: "plain",
      origin,
      source: line,
      start: { x: x + width, y: origin[1], direction: 0 },
    },
  ];
}

function sidePort({ x, y, width, isFlipped }: PlacedSeat, role: Link["role"], lane: number): Port {
  return (role === "prev") === isFlipped
    ? { x: x + width, y: y + lane, direction: 0 }
    : { x, y: y + lane, direction: 2 };
}

export function linksOfNode(placed: PlacedSeat): Source[] {
  const { look, seat, x, y, width } = placed;
  if (!look) return [];
  const shared = (link: Link) => ({
    key: `link ${link.address}`,
    from: keyOfNode(seat.id),
    link,
    tone: look.tone,
    source: placed,
  });
  const caption = captionRect(placed);
  const fromCells = cellRects(placed).flatMap(({ cell: { link }, rect }): Source[] => {
    if (!link) return [];
    const origin: Point = [x + rect.x + rect.width / 2, y + laneOf(look, link)];
    const isOverCaption = caption !== undefined && origin[0] < caption.x + caption.width + 4;
    const vertical: Port = isOverCaption
      ? { x: origin[0], y, direction: 3 }
      : { x: origin[0], y: y + NODE_HEIGHT, direction: 1 };
    const leavesSideways =
      link.role === "next" ||
      link.role === "prev" ||
      (link.role === "other" && look.cells.length === 1 && rect.width === width);
    return [
      {
        ...shared(link),
        origin,
        start: leavesSideways ? sidePort(placed, link.role, origin[1] - y) : vertical,
      },
    ];
  });
  return [
    ...fromCells,
    ...(look.links ?? []).map((link) => ({
      ...shared(link),
      start: sidePort(placed, link.role, laneOf(look, link)),
    })),
  ];
}

/** A fold carries on the links that leave its two ends. */
export function linksOfFold(placed: PlacedSeat, structure: Structure): Source[] {
  const { fold, id } = placed.seat;
  if (!fold || placed.isInTree) return [];
  return (["next", "prev"] as const).flatMap((role) => {
    const look = structure.look(fold.nodes[role === "next" ? fold.to - 1 : fold.from]);
    const link = [...(look?.links ?? []), ...(look?.cells.map((cell) => cell.link) ?? [])].find(
      (each) => each?.role === role,
    );
    if (!look || !link) return [];
    return [
      {
        key: `link ${link.address}`,
        from: keyOfNode(id),
        link: { ...link, size: 0 },
        tone: look.tone,
        source: placed,
        start: sidePort(placed, role, laneOf(look, link)),
      },
    ];
  });
}

/** Where a node's parent is folded away, a dashed arrow comes from the fold that hides its ancestors. */
export function linksIntoSubtrees({ seats }: PlacedRow, isPointedAt: (node: number) => boolean): Source[] {
  return seats.flatMap(({ seat, isInTree }, index): Source[] => {
    if (!isInTree || seat.fold || isPointedAt(seat.id)) return [];
    const isAbove = (other: PlacedSeat) => other.seat.depth < seat.depth;
    const [fold] = [seats.slice(0, index).findLast(isAbove), seats.slice(index).find(isAbove)]
      .filter((other) => other?.seat.fold !== undefined)
      .toSorted((a, b) => (b?.y ?? 0) - (a?.y ?? 0));
    if (!fold) return [];
    const start: Port = { x: fold.x + fold.width / 2, y: fold.y + NODE_HEIGHT, direction: 1 };
    const link: Link = { state: "stale", node: seat.id, address: 0, size: 0, role: "child" };
    return [
      {
        key: `above ${seat.id}`,
        from: keyOfNode(fold.seat.id),
        link,
        tone: "grey",
        origin: [start.x, start.y],
        start,
        source: fold,
      },
    ];
  });
}
