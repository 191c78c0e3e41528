import { expect } from "vitest";

/** The readings of plain arrays and lists. A wrong one is worse than none. */
const READINGS = ["heap", "ring-buffer", "forest", "hash-table", "graph", "pool"];

/** Each wanted kind is reported, and no reading that is not wanted. */
export function expectShapes(shapes, wanted) {
  const kinds = new Set(shapes.map(({ kind }) => kind));
  const compared = [...kinds].filter((kind) => READINGS.includes(kind) || wanted.includes(kind));
  expect(compared.toSorted()).toEqual([...new Set(wanted)].toSorted());
}
