import type { Cell } from "../model.ts";

export interface ArrayExtent {
  address: number;
  elementSize: number;
  length: number;
}

/** The page of an array's elements that holds the active one, with a gap for each part that is left out. */
export function pageOf(
  { address, elementSize, length }: ArrayExtent,
  active: number,
  most: number,
  cellAt: (address: number, index: number) => Cell,
): Cell[] {
  const from = Math.max(Math.min(active - (active % most), length - most), 0);
  const to = Math.min(from + most, length);
  const at = (index: number) => address + index * elementSize;
  const gap = (first: number, end: number, name: string): Cell[] =>
    first < end ? [{ address: at(first), text: "…", name, span: at(end) - at(first) }] : [];
  const cells = Array.from({ length: to - from }, (_, index) => cellAt(at(from + index), from + index));
  return [...gap(0, from, "0"), ...cells, ...gap(to, length, `of ${length}`)];
}
