import { BlockKind } from "../../../core/memory/blocks.ts";
import type { CType } from "../../../core/memory/types.ts";
import {
  cellNamed,
  filledCells,
  freeCells,
  isInStore,
  valueAt,
} from "../../../core/trace/replay/freeList.ts";
import type { FreeList, PoolReading } from "../../../core/trace/shape.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import type { Elements } from "./twins.ts";

const MOST_CELLS = 4096;

export type IndexedList = FreeList & { indexed: NonNullable<FreeList["indexed"]> };

/** Which cells of a pool by index are free, in use or lost at one step, and how they are linked. A cell is its address. */
export class PoolCells {
  /** In the order of the free list. */
  readonly free: Set<number>;
  readonly inUse = new Set<number>();
  /** The cells that one in use leads to. */
  readonly pointedAt: Set<number>;
  private readonly snapshot: Snapshot;
  private readonly list: IndexedList;
  private readonly shape: PoolReading;
  private readonly lives: Map<number, number>;

  /** `heads` are the variables that may lead to cells in use. */
  constructor(
    snapshot: Snapshot,
    list: IndexedList,
    shape: PoolReading,
    elements: Elements,
    heads: { address: number; type: CType }[],
  ) {
    const { memory, recording } = snapshot;
    const { inUse } = this;
    this.snapshot = snapshot;
    this.list = list;
    this.shape = shape;
    const free = (this.free = freeCells(memory, list, MOST_CELLS));
    // Before a store is threaded, its zeros only seem to make a list.
    for (const cell of free) if (!memory.isPoisoned(cell) && free.size === 1) free.delete(cell);
    this.lives = new Map(
      snapshot.liveBlocks(BlockKind.cell).map((life) => [recording.blocks.base[life], life]),
    );
    for (const cell of this.lives.keys()) if (elements.at(cell) !== undefined) inUse.add(cell);
    // A cell that was never on the free list is in use if a list leads to it.
    for (const { address, type } of heads) if (address !== list.head) inUse.add(this.namedAt(address, type));
    for (const cell of inUse)
      if (cell && !free.has(cell) && inUse.size < MOST_CELLS)
        for (const each of this.onwards(cell)) inUse.add(each);
    for (const cell of inUse)
      if (!cell || free.has(cell) || !(this.lives.has(cell) || this.isWritten(cell))) inUse.delete(cell);
    if (shape.isCarvedOnDemand)
      for (const cell of filledCells(memory, list, MOST_CELLS)) if (!free.has(cell)) inUse.add(cell);
    this.pointedAt = new Set([...inUse].flatMap((cell) => this.onwards(cell)));
  }

  /** The cell whose index is stored at this address, or 0. */
  namedAt(address: number, type: CType): number {
    return cellNamed(this.list, valueAt(this.snapshot.memory, address, type));
  }

  /** A cell's children, or else the one cell after it. */
  onwards(cell: number): number[] {
    const children = this.shape.children?.map(({ offset, type }) => this.namedAt(cell + offset, type));
    return children ?? [this.after(cell)];
  }

  isWritten(cell: number): boolean {
    const { memory } = this.snapshot;
    return (
      memory.isSet(cell, 1) && (memory.int(cell) !== 0 || memory.int(cell + this.list.link.offset) !== 0)
    );
  }

  isLost(cell: number): boolean {
    return this.snapshot.isLeaked(this.lives.get(cell) ?? 0);
  }

  /** Only the first cell of what was lost carries the note. */
  lossNote(cell: number): string {
    const isFirst = this.isLost(cell) && !this.pointedAt.has(cell);
    return isFirst ? this.snapshot.lossNote(this.lives.get(cell) ?? 0) : "";
  }

  /** The lists in use, and after them the lost ones. Each cell is in one. */
  chains(): { cells: number[]; isRing: boolean }[] {
    const { inUse, pointedAt } = this;
    const kept = [...inUse].filter((cell) => !this.isLost(cell));
    const followed = new Set(kept.map((cell) => this.after(cell)));
    const starts = [
      ...kept.filter((cell) => !followed.has(cell)),
      ...kept,
      ...[...inUse].filter((cell) => !pointedAt.has(cell)),
      ...inUse,
    ];
    const unplaced = new Set(inUse);
    return starts.flatMap((start) => {
      const cells = [];
      let cell = start;
      for (; unplaced.delete(cell); cell = this.after(cell)) cells.push(cell);
      return cells.length > 0 ? { cells, isRing: cell === start } : [];
    });
  }

  /** The free or used cell that an address lies in, in the store or in a parallel array. */
  around(address: number): number | undefined {
    const { store, stride, companions } = this.list.indexed;
    const piece = [
      { ...store, size: stride },
      ...companions.map((each) => ({ ...each, size: each.element.size })),
    ].find((each) => isInStore(each, address));
    if (!piece) return undefined;
    const start = store.address + Math.floor((address - piece.address) / piece.size) * stride;
    for (let cell = start; cell > start - this.list.cellSize && cell > 0; cell -= stride)
      if (this.free.has(cell) || this.inUse.has(cell)) return cell;
    return undefined;
  }

  private after(cell: number): number {
    const { next } = this.shape;
    return next ? this.namedAt(cell + next.offset, next.type) : 0;
  }
}
