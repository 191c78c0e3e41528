import { interpolateArray } from "d3-interpolate";
import type { Point } from "../scene/marks.ts";

const SAMPLES = 24;

/** The in-between shapes of an arrow that swings from one route to another. */
export function morph(from: Point[], to: Point[]): (time: number) => Point[] {
  const between =
    from.length === to.length ? interpolateArray(from, to) : interpolateArray(resample(from), resample(to));
  return (time) => (time >= 1 ? to : between(time).map(([x, y]) => [x, y]));
}

function resample(points: Point[]): Point[] {
  const lengths = points
    .slice(1)
    .map(([x, y], index) => Math.hypot(x - points[index][0], y - points[index][1]));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  return Array.from({ length: SAMPLES + 1 }, (_, sample) => {
    let left = (total * sample) / SAMPLES;
    let index = 0;
    while (index < lengths.length - 1 && left > lengths[index]) left -= lengths[index++];
    const share = left / (lengths[index] || 1);
    const [[x1, y1], [x2, y2]] = [points[index], points[index + 1]];
    return [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share];
  });
}
