import { foldWidth, NODE_HEIGHT, nodeWidth } from "../draw/node.ts";
import { PANEL_WIDTH, panelHeight } from "../draw/panel.ts";
import { roundUp, textWidth } from "../marks.ts";
import type { Row, Structure } from "../model.ts";
import { shorten } from "../read/values.ts";
import { hides, type Seat, seatsOf } from "./fold.ts";
import type { Plan } from "./plan.ts";
import type { Bench } from "./seating.ts";
import { asGrid, asSnake, asTree, GAP, LINE, type PlacedSeat } from "./shapes.ts";

export interface Size {
  width: number;
  height: number;
}

export interface PlacedRow {
  row: Row;
  label: string;
  y: number;
  /** Where its note may go. */
  end: { x: number; y: number };
  isPresent: boolean;
  seats: PlacedSeat[];
}

export interface Layout extends Size {
  rows: PlacedRow[];
  /** Where the rows' labels end. */
  labelEnd: number;
  omittedRows: number;
}

export const LABEL_SIZE = 15;
export const NOTE_SIZE = 13;
/** A picture is drawn at most this much larger than life. */
export const LARGEST_SCALE = 1.35;
const READABLE_SCALE = 0.75;
const RING_ROOM = 24;
const TOP = 48;
const FOOT = 40;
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
      rows: [],
      width: Math.max(left + 160, 360),
      height: 0,
      labelEnd,
      omittedRows: plan.omittedRows,
    };
    let y = TOP;
    let lastTop = 0;
    benches.forEach(({ row: planned, seats }, index) => {
      const current = structure.rows.find(({ key }) => key === planned.key);
      const row = current ?? planned;
      const shape = planned.isGrid ? asGrid : planned.depths && asTree;
      const placed = shape
        ? shape(seats, widthOf, left, y)
        : asSnake(seats, widthOf, left, right, y, planned);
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
        seats: placed
          .map((each) => ({ ...each, look: looks.get(each.seat.id) }))
          .filter(({ seat, look }) => taken.has(seat) && (seat.fold || look)),
      });
      const noteEnd = row.note ? end.x + textWidth(row.note, NOTE_SIZE) : 0;
      layout.width = Math.max(
        layout.width,
        noteEnd + 8,
        ...placed.map((each) => each.x + each.width + MARGIN),
      );
      lastTop = bottom;
      y = bottom + LINE + (planned.isRing ? RING_ROOM : 0);
    });
    layout.width = roundUp(layout.width, 8);
    layout.height = Math.max(lastTop + NODE_HEIGHT + FOOT + (plan.omittedRows > 0 ? 32 : 0), least, LINE);
    return layout;
  };
  const scaleOf = ({ width, height }: Size) =>
    Math.min(viewport.width / width, viewport.height / height, 1.1);
  const better = (margin: number) => (best: Layout, next: Layout) =>
    scaleOf(next) > scaleOf(best) * margin ? next : best;
  // Wrapping is worth it only for a clearly larger picture, and columns even more so.
  const wrapped = WRAPS.map((share) => attempt(viewport.width * share)).reduce(better(1.12));
  if (labels.some(Boolean) || scaleOf(wrapped) > READABLE_SCALE) return wrapped;
  return [wrapped, ...[2, 3].map((count) => inColumns(wrapped, count, left, least))].reduce(better(1.25));
}

/** The same rows, with the later ones moved up beside the earlier. */
function inColumns(layout: Layout, count: number, left: number, leastHeight: number): Layout {
  const columnWidth = layout.width - left + 2 * MARGIN;
  const share = (layout.height - TOP) / count;
  let [column, lift, height] = [0, 0, leastHeight];
  const rows = layout.rows.map((row, index) => {
    const bottom = layout.rows[index + 1]?.y ?? layout.height;
    if (index > 0 && !row.row.staysBelow && column < count - 1 && (row.y + bottom) / 2 - lift - TOP > share)
      [column, lift] = [column + 1, row.y - TOP];
    height = Math.max(height, bottom - lift);
    const moved = <Place extends { x: number; y: number }>(at: Place) => ({
      ...at,
      x: at.x + column * columnWidth,
      y: at.y - lift,
    });
    return { ...row, y: row.y - lift, end: moved(row.end), seats: row.seats.map(moved) };
  });
  return {
    ...layout,
    rows,
    width: layout.width + column * columnWidth,
    height: height + (layout.omittedRows > 0 ? MARGIN : 0),
  };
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
