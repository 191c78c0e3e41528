import { type ArrayType, isChar } from "../../../core/memory/types.ts";
import type { Cell } from "../../model.ts";
import type { Moment } from "../../read/moment.ts";
import type { Pointers } from "../../read/pointers.ts";

/** A digit or a `?` keeps its quotes, or it would pass for a number or an unset cell. */
const NEEDLESS_QUOTES = /^'([^\d?]|\\.)'$/;

/** A long array shows the page of elements that was last written, and a gap for each part that is left out. */
export function elementsOf(
  moment: Moment,
  pointers: Pointers,
  address: number,
  { element, length: total, size }: ArrayType,
  most: number,
): Cell[] {
  const length = total ?? 0;
  if (length === 0) return [{ address, text: "{}" }];
  const written = length > most ? moment.lastWriteIn(address, size) : undefined;
  const active = Math.floor(((written ?? address) - address) / element.size);
  const from = Math.max(Math.min(active - (active % most), length - most), 0);
  const to = Math.min(from + most, length);
  const at = (index: number) => address + index * element.size;
  const gap = (first: number, end: number, name: string): Cell[] =>
    first < end ? [{ address: at(first), text: "…", name, span: at(end) - at(first) }] : [];
  const cells = Array.from({ length: to - from }, (_, index): Cell => {
    const cell = pointers.cell(at(from + index), element, String(from + index));
    return isChar(element)
      ? { ...cell, text: cell.text.replace(NEEDLESS_QUOTES, "$1"), leastWidth: 32 }
      : cell;
  });
  return [...gap(0, from, "0"), ...cells, ...gap(to, length, `of ${length}`)];
}
