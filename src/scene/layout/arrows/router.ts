import { GRID, type Point, type Rect } from "../../marks.ts";
import { Search } from "./search.ts";

// Routes the arrows that cannot run straight. It is an A* search (`search.ts`) over the points of a grid, where a
// state is a point and a heading, so that bends, crossings and shared lanes can each have their cost.

/** Right, down, left, up. */
export type Direction = 0 | 1 | 2 | 3;

/** A point on a box's edge, with the direction that leads away from the box. */
export interface Port {
  x: number;
  y: number;
  direction: Direction;
  cost?: number;
}

const BEND = 4;
const SHARED_LANE = 9;
const CROSSING = 3;
/** A bend right before the head leaves the head no shaft. */
const LAST_BEND = 8;
/** Overrating the distance left finds a good route much sooner than the best one. */
const GREED = 1.7;
const DX = [1, 0, -1, 0];
const DY = [0, 1, 0, -1];

/** Finds square-cornered routes on a grid, around boxes and apart from earlier routes. */
export class Router {
  private readonly columns: number;
  private readonly rows: number;
  private readonly blocked: Uint8Array;
  private readonly tolls: Uint8Array;
  /** Bit 0: a route runs across this point. Bit 1: one runs down it. */
  private readonly used: Uint8Array;

  constructor(width: number, height: number) {
    this.columns = Math.ceil(width / GRID) + 1;
    this.rows = Math.ceil(height / GRID) + 1;
    this.blocked = new Uint8Array(this.columns * this.rows);
    this.tolls = new Uint8Array(this.blocked.length);
    this.used = new Uint8Array(this.blocked.length);
  }

  block(rect: Rect, margin: number): void {
    this.fill(this.blocked, 1, rect, margin);
  }

  /** Routes pay this toll for each grid point in here, so they come through only to save a long way round. */
  discourage(rect: Rect, toll: number): void {
    this.fill(this.tolls, toll, rect, 0);
  }

  private fill(grid: Uint8Array, value: number, { x, y, width, height }: Rect, margin: number): void {
    const first = Math.max(Math.ceil((x - margin) / GRID), 0);
    const last = Math.min(Math.floor((x + width + margin) / GRID), this.columns - 1);
    for (
      let row = Math.max(Math.ceil((y - margin) / GRID), 0);
      row <= (y + height + margin) / GRID && row < this.rows;
      row++
    ) {
      grid.fill(value, row * this.columns + first, row * this.columns + last + 1);
    }
  }

  /** Keeps other routes off the short straight piece that leaves a port. */
  reserve(port: Port): void {
    this.occupy([onGrid(port), outside(port)]);
  }

  isOpen(port: Port): boolean {
    return this.blocked[this.cellAt(outside(port))] === 0;
  }

  occupy(points: Point[]): void {
    for (let index = 1; index < points.length; index++) {
      const [[x1, y1], [x2, y2]] = [points[index - 1], points[index]];
      if (x1 !== x2 && y1 !== y2) continue;
      const [from, to] = [this.cellAt([x1, y1]), this.cellAt([x2, y2])];
      for (let cell = Math.min(from, to); cell <= Math.max(from, to); cell += y1 === y2 ? 1 : this.columns)
        this.used[cell] |= y1 === y2 ? 1 : 2;
    }
  }

  /** From one port to the cheapest of several. Undefined if every way is shut. */
  route(start: Port, ends: Port[]): Point[] | undefined {
    const { columns, rows, blocked, tolls, used } = this;
    const goals = new Map(
      ends.filter((end) => this.isOpen(end)).map((end) => [this.cellAt(outside(end)), end]),
    );
    if (goals.size === 0) return undefined;
    const xs = ends.map((end) => outside(end)[0] / GRID);
    const ys = ends.map((end) => outside(end)[1] / GRID);
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const search = Search.begin(blocked.length * 4);
    search.offer(this.cellAt(outside(start)) * 4 + start.direction, 0, 0, -1);
    let best: { state: number; cost: number; end: Port } | undefined;
    for (
      let state = search.take();
      state >= 0 && search.priority < (best?.cost ?? Infinity);
      state = search.take()
    ) {
      const cell = state >> 2;
      const heading = state & 3;
      const end = goals.get(cell);
      if (end && heading !== end.direction) {
        const cost =
          search.cost(state) +
          (end.cost ?? 0) +
          (heading === (end.direction ^ 2) ? 0 : LAST_BEND) +
          this.portCost(end);
        if (!best || cost < best.cost) best = { state, cost, end };
      }
      for (let direction = 0; direction < 4; direction++) {
        const column = (cell % columns) + DX[direction];
        const row = Math.floor(cell / columns) + DY[direction];
        const next = row * columns + column;
        if (
          direction === (heading ^ 2) ||
          column < 1 ||
          row < 1 ||
          column >= columns ||
          row >= rows ||
          blocked[next]
        )
          continue;
        const lane = direction & 1 ? 2 : 1;
        const cost =
          search.cost(state) +
          1 +
          tolls[next] +
          (direction === heading ? 0 : BEND) +
          (used[next] & lane ? SHARED_LANE : used[next] ? CROSSING : 0);
        const distance = Math.max(left - column, 0, column - right) + Math.max(top - row, 0, row - bottom);
        search.offer(next * 4 + direction, cost, cost + distance * GREED, state);
      }
    }
    if (!best) return undefined;
    const middle = search
      .pathTo(best.state)
      .map((state): Point => [((state >> 2) % columns) * GRID, Math.floor((state >> 2) / columns) * GRID]);
    const points = corners([onGrid(start), ...middle, onGrid(best.end)]);
    this.occupy(points);
    return points;
  }

  private portCost({ x, y, direction }: Port): number {
    return this.used[this.cellAt([x + DX[direction] * GRID, y + DY[direction] * GRID])] ? SHARED_LANE * 2 : 0;
  }

  private cellAt([x, y]: Point): number {
    return Math.round(y / GRID) * this.columns + Math.round(x / GRID);
  }
}

/** The port, moved along its edge to the nearest line of the grid. */
function onGrid({ x, y, direction }: Port): Point {
  const snap = (value: number) => Math.round(value / GRID) * GRID;
  return direction % 2 === 0 ? [x, snap(y)] : [snap(x), y];
}

/** The first grid point that is clear of the port's box. */
function outside(port: Port): Point {
  const [x, y] = onGrid(port);
  const clear = (value: number, sign: number) =>
    sign === 0 ? value : sign * Math.ceil((sign * value + GRID - 2) / GRID) * GRID;
  return [clear(x, DX[port.direction]), clear(y, DY[port.direction])];
}

function corners(points: Point[]): Point[] {
  return points.filter(([x, y], index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    return !before || !after || !((before[0] === x && after[0] === x) || (before[1] === y && after[1] === y));
  });
}
