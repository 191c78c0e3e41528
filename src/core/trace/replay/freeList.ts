import type { Image } from "../../memory/image.ts";
import { addressOf, blockOf } from "../../memory/pointer.ts";
import type { CType } from "../../memory/types.ts";
import type { FreeList, Store } from "../shape.ts";

// Following a free list in memory. A cell is known by its address, and 0 stands for none.

/** The pointer or index that is stored at an address, or NaN if nothing is. */
export function valueAt(memory: Image, address: number, type: CType): number {
  const { size } = type;
  const isThere = address + size <= memory.words.length * 4 && memory.isSet(address, size);
  return isThere ? Number(memory.read(address, type)) : NaN;
}

/** The cell that a pointer or an index names. */
export function cellNamed({ indexed, cellSize, head }: FreeList, value: number): number {
  if (!indexed) return blockOf(value) === 0 ? 0 : addressOf(value);
  const { store, stride, first } = indexed;
  const offset = value * stride;
  if (!(value >= first && offset + cellSize <= store.length * store.element.size)) return 0;
  const cell = store.address + offset;
  // A static list keeps its head in the store's first element, which is then no cell.
  return (head >= cell && head < cell + cellSize) || value === indexed.otherHead ? 0 : cell;
}

/** The head's name without an index and what follows that, as `#pragma show` takes it. */
export function headVariable({ headName }: FreeList): string {
  return headName.replace(/\[.*/, "");
}

/** Whether its cells are plain bytes to it, as when its head is a `void *` or points to nothing but a link. */
export function isUntyped({ headType }: FreeList): boolean {
  return (
    headType.kind === "pointer" && (headType.target.kind !== "struct" || headType.target.fields.length === 1)
  );
}

export function firstCell(memory: Image, list: FreeList): number {
  return cellNamed(list, valueAt(memory, list.head, list.headType));
}

export function cellAfter(memory: Image, list: FreeList, cell: number): number {
  return cellNamed(list, valueAt(memory, cell + list.link.offset, list.link.type));
}

/** The cells that follow each other from a start, each once, up to a limit. */
export function chainFrom(memory: Image, list: FreeList, start: number, most = Infinity): Set<number> {
  const cells = new Set<number>();
  for (let cell = start; cell && !cells.has(cell) && cells.size < most; cell = cellAfter(memory, list, cell))
    cells.add(cell);
  return cells;
}

/** The cells that are on the list now, up to a limit. */
export function freeCells(memory: Image, list: FreeList, most?: number): Set<number> {
  return chainFrom(memory, list, firstCell(memory, list), most);
}

export function isInStore(
  { address, length, element }: Pick<Store, "address" | "length" | "element">,
  at: number,
): boolean {
  return at >= address && at < address + length * element.size;
}

/** The first so many cells of a store that hold something and are not free, whether or not they were ever taken. */
export function filledCells(memory: Image, list: FreeList, most: number): number[] {
  const count = Math.min(list.indexed?.store.length ?? 0, most);
  const isFilled = ({ address, size }: { address: number; size: number }) =>
    memory.words
      .subarray(address >> 2, (address + size + 3) >> 2)
      .some((word, rank) => word !== 0 && memory.isSet(address + 4 * rank, 1));
  return Array.from({ length: count }, (_, index) => cellNamed(list, index)).filter(
    (cell) => cell !== 0 && !memory.isPoisoned(cell) && piecesOf(list, cell).some(isFilled),
  );
}

/** The pieces of memory that make up a cell: its own, and its element of each parallel array. */
export function piecesOf({ indexed, cellSize }: FreeList, cell: number): { address: number; size: number }[] {
  const own = { address: cell, size: cellSize };
  if (!indexed) return [own];
  const index = (cell - indexed.store.address) / indexed.stride;
  return [
    own,
    ...indexed.companions.map(({ address, element: { size } }) => ({
      address: address + index * size,
      size,
    })),
  ];
}
