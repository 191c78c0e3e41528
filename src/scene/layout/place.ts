import { foldWidth, NODE_HEIGHT, nodeWidth } from "../draw/node.ts";
import { PANEL_WIDTH, panelHeight } from "../draw/panel.ts";
import { type Rect, roundUp, textWidth } from "../marks.ts";
import type { Look, Row, Structure } from "../model.ts";
import { shorten } from "../read/values.ts";
import { hides, type Seat, seatsOf } from "./fold.ts";
import type { Plan } from "./plan.ts";
import type { Bench } from "./seating.ts";

export interface Size {
  width: number;
  height: number;
}

export interface PlacedSeat extends Rect {
  seat: Seat;
  look?: Look;
  /** On a line of a snake that runs from right to left. */
  isFlipped: boolean;
  isInTree: boolean;
}

export interface PlacedRow {
  row: Row;
  label: string;
  y: number;
  /** Where its note may go. */
  end: { x: number; y: number };
  isPresent: boolean;
}

export interface Layout extends Size {
  seats: PlacedSeat[];
  rows: PlacedRow[];
  /** Where the rows' labels end. */
  labelEnd: number;
  omittedRows: number;
}

export const LABEL_SIZE = 15;
export const NOTE_SIZE = 13;
/** A picture is drawn at most this much larger than life. */
export const LARGEST_SCALE = 1.6;
const GAP = 48;
const LINE = 104;
const TREE_LINE = 96;
const TOP = 40;
const MARGIN = 32;
const WRAPS = [Infinity, 2.4, 1.8, 1.4, 1.15, 1, 0.85];

/** Gives each seat its position, and seats the nodes that exist at this step. */
export function place(plan: Plan, structure: Structure, nodesTravel: boolean, viewport: Size): Layout {
  const { benches, taken } = seatNodes(plan, structure, nodesTravel);
  const looks = new Map([...taken].map(({ id }) => [id, id >= 0 ? structure.look(id) : undefined]));
  const widthOf = (seat: Seat) => {
    const look = looks.get(seat.id);
    return seat.fold ? foldWidth(seat) : Math.max(plan.widths.get(seat.id) ?? 0, look ? nodeWidth(look) : 0);
  };
  const labels = benches.map(({ row }) => shorten(row.label ?? "", 16));
  const panelEnd = structure.panel ? PANEL_WIDTH + MARGIN : 0;
  const labelEnd =
    panelEnd + roundUp(16 + Math.max(0, ...labels.map((label) => textWidth(label, LABEL_SIZE))), 8);
  const left = labelEnd + (labels.some(Boolean) ? GAP : MARGIN);
  const least = Math.max(plan.panelHeight, panelHeight(structure.panel));

  const attempt = (right: number): Layout => {
    const layout: Layout = {
      seats: [],
      rows: [],
      width: left + 160,
      height: 0,
      labelEnd,
      omittedRows: plan.omittedRows,
    };
    let y = TOP;
    benches.forEach(({ row: planned, seats }, index) => {
      const current = structure.rows.find(({ key }) => key === planned.key);
      const row = current ?? planned;
      const placed = planned.depths
        ? asTree(seats, widthOf, left, y)
        : asSnake(seats, widthOf, left, right, y, row.isLoose);
      const bottom = Math.max(y, ...placed.map((each) => each.y));
      const end = {
        x:
          Math.max(left + 16, ...placed.filter((each) => each.y === y).map((each) => each.x + each.width)) +
          24,
        y,
      };
      layout.rows.push({
        row,
        label: labels[index],
        y,
        end,
        isPresent: current !== undefined || !nodesTravel,
      });
      for (const each of placed)
        if (taken.has(each.seat) && (each.seat.fold || looks.get(each.seat.id)))
          layout.seats.push({ ...each, look: looks.get(each.seat.id) });
      const noteEnd = row.note ? end.x + textWidth(row.note, NOTE_SIZE) : 0;
      layout.width = Math.max(
        layout.width,
        noteEnd + 8,
        ...placed.map((each) => each.x + each.width + MARGIN),
      );
      y = bottom + LINE;
    });
    layout.width = roundUp(layout.width, 8);
    layout.height = Math.max(y - LINE + NODE_HEIGHT + MARGIN + (plan.omittedRows > 0 ? 32 : 0), least, LINE);
    return layout;
  };
  const scaleOf = ({ width, height }: Size) =>
    Math.min(viewport.width / width, viewport.height / height, 1.1);
  // Wrapping is worth it only for a clearly larger picture.
  return WRAPS.map((share) => attempt(viewport.width * share)).reduce((best, next) =>
    scaleOf(next) > scaleOf(best) * 1.12 ? next : best,
  );
}

/** A node sits in the row it is in now if it has a seat there, and otherwise in the first seat it had. */
function seatNodes(
  plan: Plan,
  structure: Structure,
  nodesTravel: boolean,
): { benches: Bench[]; taken: Set<Seat> } {
  const benches = plan.benches.map(({ row, seats }) => ({ row, seats: [...seats] }));
  const chosen = new Map(plan.firstSeats);
  for (const row of structure.rows.slice(0, plan.omittedRows > 0 ? 1024 : undefined)) {
    let bench = benches.find((each) => each.row.key === row.key);
    if (!bench && plan.omittedRows > 0) continue;
    const present = seatsOf(row, row.nodes.length <= 4 ? new Set(row.nodes) : plan.shown);
    present.forEach((seat, index) => {
      const own = nodesTravel ? (bench?.seats.filter(({ id }) => id === seat.id) ?? []) : [];
      const hasArrived = own.length === 1 || plan.finalNeighbours.get(seat.id) === present[index - 1]?.id;
      const later = own.find((each) => each !== chosen.get(seat.id));
      if (later && hasArrived) chosen.set(seat.id, later);
      if (
        chosen.has(seat.id) ||
        seat.fold ||
        benches.some(({ seats }) => seats.some((each) => hides(each, seat.id)))
      )
        return;
      if (!bench) benches.push((bench = { row, seats: [] }));
      bench.seats.push(seat);
      chosen.set(seat.id, seat);
    });
  }
  return { benches, taken: new Set(chosen.values()) };
}

function asSnake(
  seats: Seat[],
  widthOf: (seat: Seat) => number,
  left: number,
  right: number,
  top: number,
  isLoose = false,
): PlacedSeat[] {
  const placed: PlacedSeat[] = [];
  let y = top;
  let isFlipped = false;
  for (const seat of seats) {
    const width = widthOf(seat);
    const previous = placed.at(-1);
    let x = !previous
      ? left
      : isFlipped
        ? previous.x - GAP - width
        : previous.x + previous.width + (isLoose ? GAP / 2 + 8 : GAP);
    if (previous && (x < left || x + width > right)) {
      y += LINE;
      isFlipped = !isFlipped && !isLoose;
      x = isFlipped ? Math.max(previous.x + previous.width - width, left) : isLoose ? left : previous.x;
    }
    placed.push({ seat, x, y, width, height: NODE_HEIGHT, isFlipped, isInTree: false });
  }
  return placed;
}

/** Nodes go from left to right in order, as close as those on their own level allow. */
function asTree(seats: Seat[], widthOf: (seat: Seat) => number, left: number, top: number): PlacedSeat[] {
  const levels = [...new Set(seats.map(({ depth }) => depth))].toSorted((a, b) => a - b);
  const levelEnds = new Map<number, number>();
  let centre = -Infinity;
  return seats.map((seat) => {
    const width = widthOf(seat);
    const x = Math.max(levelEnds.get(seat.depth) ?? left, roundUp(centre + width * 0.45 - width / 2, 8));
    levelEnds.set(seat.depth, x + width + 16);
    centre = x + width / 2;
    return {
      seat,
      x,
      y: top + levels.indexOf(seat.depth) * TREE_LINE,
      width,
      height: NODE_HEIGHT,
      isFlipped: false,
      isInTree: true,
    };
  });
}
