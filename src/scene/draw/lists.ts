import { plural } from "../../core/memory/fault.ts";
import { hides } from "../layout/fold.ts";
import { LABEL_SIZE, type Layout, NOTE_SIZE, type PlacedRow } from "../layout/place.ts";
import { type Drawing, type Group, type Rect, type Shape, text, textBounds } from "../marks.ts";
import type { Link, Structure } from "../model.ts";
import type { Moment } from "../read/moment.ts";
import { tagsAt } from "../read/tags.ts";
import { drawArrows, pointInside } from "./arrows.ts";
import { captionRect, drawNode, NODE_HEIGHT } from "./node.ts";
import { drawFrame, drawLine, placePanel } from "./panel.ts";
import { anchorOf, linkOfLine, linksIntoSubtrees, linksOfFold, linksOfNode } from "./sources.ts";
import { drawTags, type PlacedTag } from "./tags.ts";

/** The structure as boxes and arrows. It also lists every link that can be seen. */
export function drawLists(
  moment: Moment,
  structure: Structure,
  layout: Layout,
): { drawing: Drawing; links: Link[] } {
  const { rows } = layout;
  const seats = rows.flatMap((row) => row.seats);
  const frames = placePanel(structure.panel);
  const lines = frames.flatMap((frame) => frame.lines);
  const seatOf = (node?: number) =>
    node === undefined
      ? undefined
      : (seats.find(({ seat }) => seat.id === node) ?? seats.find(({ seat }) => hides(seat, node)));
  const boxOf = (node?: number) =>
    node === undefined ? undefined : (lines.find((line) => line.node === node) ?? seatOf(node));

  const sources = [
    ...seats.flatMap((seat) => (seat.look ? linksOfNode(seat) : linksOfFold(seat, structure))),
    ...rows.flatMap((row) => anchorOf(row, layout)),
    ...lines.flatMap(linkOfLine),
  ];
  const isChild = (node: number) => sources.some(({ link }) => link.role === "child" && link.node === node);
  sources.push(...rows.flatMap((row) => linksIntoSubtrees(row, isChild)));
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
  if (rows.length === 0 && frames.length === 0)
    rowGroups.push({
      key: "empty",
      x: 16,
      y: 32,
      shapes: [text("Nothing is in memory at this step.", 0, 0, NOTE_SIZE, "muted", { anchor: "start" })],
    });
  if (layout.omittedRows > 0) {
    const words = `and ${plural(layout.omittedRows, "more row")}`;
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
  const tags = tagsAt(moment, structure).flatMap((tag): PlacedTag[] => {
    const seat = seatOf(tag.target.node);
    if (!seat || seat.isCovered) return [];
    const x = pointInside(seat, tag.target.inside) ?? seat.x + seat.width / 2 + (seat.look?.badge ? 16 : 0);
    return [{ tag, x, y: seat.y, isAtFault: atFault.has(seat.seat.id) }];
  });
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
    tags: drawTags(tags, layout.width),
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
