import { type ArrayType, isChar } from "../../../core/memory/types.ts";
import type { Cell } from "../../model.ts";
import type { Moment } from "../../read/moment.ts";
import { pageOf } from "../../read/page.ts";
import type { Pointers } from "../../read/pointers.ts";

/** A digit or a `?` keeps its quotes, or it would pass for a number or an unset cell. */
const NEEDLESS_QUOTES = /^'([^\d?]|\\.)'$/;

/** A long array shows the page of elements that was last written. */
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
  return pageOf({ address, elementSize: element.size, length }, active, most, (at, index) => {
    const cell = pointers.cell(at, element, String(index));
    return isChar(element)
      ? { ...cell, text: cell.text.replace(NEEDLESS_QUOTES, "$1"), leastWidth: 32 }
      : cell;
  });
}
