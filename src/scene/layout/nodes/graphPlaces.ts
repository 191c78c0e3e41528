import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Point } from "../../marks.ts";

// Where a graph's vertices go. A force layout is run to rest from several fixed starts, and the one with the
// fewest crossings wins, or a circle if that does better. d3-force is seeded, so the result is always the same.

type Pair = [number, number];

const TICKS = 150;
/** An edge that comes nearer than this to another vertex passes through it. The nearest two vertices are 1 apart. */
const CLEARANCE = 0.42;

/** The vertices are numbered from 0. The layout lies on its long side, and its nearest two vertices are 1 apart. */
export function placeVertices(count: number, given: Pair[], starts: number): Point[] {
  const edges = [
    ...new Map(
      given
        .filter(([a, b]) => a !== b)
        .map(([a, b]): [string, Pair] => [`${Math.min(a, b)} ${Math.max(a, b)}`, [a, b]]),
    ).values(),
  ];
  const candidates = [
    ...Array.from({ length: count > 2 ? starts : 0 }, (_, start) => settle(count, edges, start)),
    circle(count),
  ].map(normalised);
  return candidates
    .map((points) => ({ points, cost: costOf(points, edges) }))
    .reduce((best, next) => (next.cost < best.cost ? next : best)).points;
}

function circle(count: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    return [-Math.cos(angle), -Math.sin(angle)];
  });
}

function settle(count: number, edges: Pair[], start: number): Point[] {
  // The fractional parts of multiples of an irrational number scatter the vertices differently for each start.
  const scattered = (seed: number) => 120 * ((seed * seed * Math.SQRT2) % 1) - 60;
  const nodes = Array.from({ length: count }, (_, index) => ({
    x: scattered(start * 97 + index * 2 + 1),
    y: scattered(start * 97 + index * 2 + 2),
  }));
  forceSimulation(nodes)
    .force(
      "link",
      forceLink(edges.map(([source, target]) => ({ source, target })))
        .distance(40)
        .strength(0.6),
    )
    .force("charge", forceManyBody().strength(-220))
    .force("collide", forceCollide(24))
    .force("x", forceX().strength(0.05))
    .force("y", forceY().strength(0.1))
    .stop()
    .tick(TICKS);
  return nodes.map(({ x, y }) => [x, y]);
}

/** Turns the points so that they spread most from left to right, with the first on the left. */
function normalised(points: Point[]): Point[] {
  const mean = (read: (point: Point) => number) =>
    points.reduce((sum, point) => sum + read(point), 0) / points.length;
  const [cx, cy] = [mean(([x]) => x), mean(([, y]) => y)];
  const spread = mean(([x, y]) => (x - cx) ** 2 - (y - cy) ** 2);
  const skew = 2 * mean(([x, y]) => (x - cx) * (y - cy));
  const angle = Math.hypot(spread, skew) < 1e-6 ? 0 : Math.atan2(skew, spread) / 2;
  const turned = points.map(([x, y]): Point => [
    (x - cx) * Math.cos(angle) + (y - cy) * Math.sin(angle),
    (y - cy) * Math.cos(angle) - (x - cx) * Math.sin(angle),
  ]);
  const nearest = Math.min(
    ...turned.flatMap((a, index) => turned.slice(0, index).map((b) => Math.hypot(a[0] - b[0], a[1] - b[1]))),
    Infinity,
  );
  const unit = Number.isFinite(nearest) ? Math.max(nearest, 1e-6) : 1;
  const [flipX, flipY] = [turned[0]?.[0] > 0 ? -1 : 1, turned[1]?.[1] > 0 ? -1 : 1];
  return turned.map(([x, y]) => [(x * flipX) / unit, (y * flipY) / unit]);
}

function costOf(points: Point[], edges: Pair[]): number {
  const side = (a: Point, b: Point, c: Point) =>
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  let cost = 0;
  edges.forEach(([from, to], index) => {
    const [a, b] = [points[from], points[to]];
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
    for (const point of points) {
      const along = ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / length ** 2;
      if (
        point !== a &&
        point !== b &&
        along > 0 &&
        along < 1 &&
        Math.abs(side(a, b, point)) / length < CLEARANCE
      )
        cost += 20;
    }
    for (const [c, d] of edges.slice(0, index).map((edge) => edge.map((vertex) => points[vertex])))
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) cost += 2;
  });
  const extent = (axis: number) =>
    Math.max(...points.map((point) => point[axis])) - Math.min(...points.map((point) => point[axis]));
  return cost + extent(0) * 0.3 + extent(1) * 0.6;
}
