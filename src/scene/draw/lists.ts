import { hides } from "../layout/fold.ts";
import { LABEL_SIZE, type Layout, NOTE_SIZE, type PlacedRow, type PlacedSeat } from "../layout/place.ts";
import type { Port } from "../layout/router.ts";
import { type Drawing, type Group, type Point, type Rect, type Shape, text, textBounds } from "../marks.ts";
import type { Link, Structure } from "../model.ts";
import type { Moment } from "../read/moment.ts";
import { tagsAt } from "../read/tags.ts";
import { drawArrows, pointInside, type Wire } from "./arrows.ts";
import { captionRect, cellRects, drawNode, keyOfNode, laneOf, NODE_HEIGHT } from "./node.ts";
import { drawFrame, drawLine, type PlacedLine, placePanel } from "./panel.ts";
import { drawTags, type PlacedTag } from "./tags.ts";

type Source = Omit<Wire, "target">;

/** The structure as boxes and arrows. It also lists every link that can be seen. */
export function drawLists(
  moment: Moment,
  structure: Structure,
  layout: Layout,
): { drawing: Drawing; links: Link[] } {
  const { seats, rows } = layout;
  const frames = placePanel(structure.panel);
  const lines = frames.flatMap((frame) => frame.lines);
  const seatOf = (node?: number) =>
    node === undefined
      ? undefined
      : (seats.find(({ seat }) => seat.id === node) ?? seats.find(({ seat }) => hides(seat, node)));
  const boxOf = (node?: number) => lines.find((line) => line.node === node) ?? seatOf(node);

  const sources = [
    ...seats.flatMap((seat) => (seat.look ? linksOfNode(seat) : linksOfFold(seat, structure))),
    ...rows.flatMap((row) => anchorOf(row, layout)),
    ...lines.flatMap(linkOfLine),
  ];
  const wires = sources.flatMap((source) => {
    const target = boxOf(source.link.node);
    return target && !(source.link.size === 0 && target === source.source) ? [{ ...source, target }] : [];
  });
  const wired = new Set(wires.map(({ link }) => link));
  const hasArrow = (link: Link) => wired.has(link);
  const atFault = new Set(
    moment.recording.findings.flatMap(({ step, address, kind }) =>
      step === moment.step && address && kind !== "leak" ? [structure.nodeAt(address)] : [],
    ),
  );

  const rowGroups = rows.filter(({ isPresent }) => isPresent).map((row) => drawRow(moment, row, layout));
  if (layout.omittedRows > 0) {
    const words = `and ${layout.omittedRows.toLocaleString("en")} more ${layout.omittedRows === 1 ? "row" : "rows"}`;
    rowGroups.push({
      key: "omitted",
      x: layout.labelEnd + 32,
      y: layout.height - 20,
      shapes: [text(words, 0, 0, NOTE_SIZE, "muted", { anchor: "start" })],
    });
  }
  const labels = [
    ...seats.flatMap((seat) => captionRect(seat) ?? []),
    ...rowGroups.flatMap(textRects),
    ...frames,
  ];
  const tags = drawTags(
    tagsAt(moment, structure).flatMap((tag): PlacedTag[] => {
      const seat = seatOf(tag.target.node);
      return seat
        ? [
            {
              tag,
              y: seat.y,
              x:
                pointInside(seat, tag.target.inside) ?? seat.x + seat.width / 2 + (seat.look?.badge ? 16 : 0),
            },
          ]
        : [];
    }),
  );
  const drawing = {
    width: layout.width,
    height: layout.height,
    groups: [
      ...frames.map(drawFrame),
      ...rowGroups,
      ...lines.map((line) => drawLine(moment, line, atFault.has(line.node), hasArrow)),
      ...seats.map((seat) => drawNode(moment, seat, atFault.has(seat.seat.id), hasArrow)),
    ],
    arrows: drawArrows(moment, wires, seats, labels, layout),
    tags,
  };
  return { drawing, links: sources.map(({ link }) => link).filter(({ size }) => size > 0) };
}

function textRects({ x, y, shapes }: Group): Rect[] {
  return shapes.flatMap((shape) =>
    shape.kind === "text" ? [textBounds({ ...shape, x: shape.x + x, y: shape.y + y })] : [],
  );
}

function drawRow(moment: Moment, { row, label, y, end }: PlacedRow, { labelEnd }: Layout): Group {
  const { anchor, note, tone = "plain" } = row;
  const isWritten = anchor !== undefined && moment.isWritten(anchor.address, anchor.size);
  const shapes: Shape[] = [
    text(label, labelEnd - 6, 0, LABEL_SIZE, isWritten ? "amber" : anchor ? "ink" : tone, {
      anchor: "end",
      isBold: !anchor || isWritten,
    }),
  ];
  const sign =
    anchor &&
    anchor.node === undefined &&
    { null: anchor.size === 8 ? "NULL" : "nil", unset: "?" }[anchor.state as string];
  if (anchor && anchor.node === undefined)
    shapes.push(text(sign || "✕", labelEnd + 4, 0, 14, "muted", { anchor: "start" }));
  if (note) shapes.push(text(note, end.x, 0, NOTE_SIZE, tone, { anchor: "start" }));
  return { key: `row ${row.key}`, x: 0, y: y + NODE_HEIGHT / 2, shapes };
}

function anchorOf({ row, y, isPresent }: PlacedRow, { labelEnd }: Layout): Source[] {
  if (!row.anchor || !isPresent) return [];
  const start: Port = { x: labelEnd, y: y + NODE_HEIGHT / 2, direction: 0 };
  return [
    { key: `anchor ${row.key}`, from: `row ${row.key}`, link: row.anchor, tone: row.tone ?? "plain", start },
  ];
}

function linkOfLine(line: PlacedLine): Source[] {
  const { node, cell, x, y, width, height } = line;
  if (!cell.link) return [];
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

function linksOfNode(placed: PlacedSeat): Source[] {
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
function linksOfFold(placed: PlacedSeat, structure: Structure): Source[] {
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
