import { NODE_HEIGHT } from "../draw/node.ts";
import { type Rect, roundUp } from "../marks.ts";
import type { Look, Row } from "../model.ts";
import type { Seat } from "./fold.ts";

// How the seats of one row are arranged.

export interface PlacedSeat extends Rect {
  seat: Seat;
  look?: Look;
  /** On a line of a snake that runs from right to left. */
  isFlipped: boolean;
  isInTree: boolean;
  /** Another node lies right on top of it. */
  isCovered?: boolean;
}

export const GAP = 48;
export const LINE = 104;
const LOOSE_GAP = 32;
const RING_GAP = 64;
const TREE_LINE = 80;

export function asSnake(
  seats: Seat[],
  widthOf: (seat: Seat) => number,
  left: number,
  right: number,
  top: number,
  { isLoose, isRing }: Row,
): PlacedSeat[] {
  const placed: PlacedSeat[] = [];
  let y = top;
  let isFlipped = false;
  const gap = isLoose ? LOOSE_GAP : isRing ? RING_GAP : GAP;
  for (const seat of seats) {
    const width = widthOf(seat);
    const previous = placed.at(-1);
    let x = !previous ? left : isFlipped ? previous.x - gap - width : previous.x + previous.width + gap;
    if (previous && (x < left || x + width > right)) {
      y += LINE;
      isFlipped = !isFlipped && !isLoose;
      x = isFlipped ? Math.max(previous.x + previous.width - width, left) : isLoose ? left : previous.x;
    }
    placed.push({ seat, x, y, width, height: NODE_HEIGHT, isFlipped, isInTree: false });
  }
  return placed;
}

export function asGrid(
  seats: Seat[],
  widthOf: (seat: Seat) => number,
  left: number,
  top: number,
): PlacedSeat[] {
  const width = Math.max(...seats.map(widthOf));
  return seats.map((seat, index) => ({
    seat,
    x: left,
    y: top + index * NODE_HEIGHT,
    width,
    height: NODE_HEIGHT,
    isFlipped: false,
    isInTree: false,
    isCovered: index > 0,
  }));
}

/** Nodes go from left to right in order, as close as those on their own level allow. */
export function asTree(
  seats: Seat[],
  widthOf: (seat: Seat) => number,
  left: number,
  top: number,
): PlacedSeat[] {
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
