import { addRow, countUpTo, createTable } from "./column.ts";
import type { Clock } from "../fault.ts";

// Remembers the calls that made pointers and iterators into C++ containers stale, so that a finding can name the
// call. An iterator carries a stamp: how many such calls there had been when it was last known to be valid.

/** Why a container released a block. The library's headers use the same numbers. */
export const Fate = { destroyed: 0, moved: 1, removed: 2 };

/** A call of the user's that changed a container. */
export interface Change {
  text: string;
  step: number;
  line: number;
}

/** The changes of one store that no later one covers, so that both lists ascend. */
interface Frontier {
  offsets: number[];
  changes: number[];
}

export class Invalidations {
  /** `store` names what was changed, and the bytes from `offset` up to `end` are those that it affected. */
  private readonly table = createTable(["store", "offset", "end", "step", "line"]);
  private readonly texts: string[] = [];
  private readonly frontiers = new Map<number, Frontier>();
  private readonly releases = new Map<number, { fate: number; text: string }>();
  private readonly clock: Clock;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  /** The stamp of an iterator that is valid now. */
  get now(): number {
    return this.texts.length;
  }

  /** The running call invalidates the iterators from `offset` on. It removes the elements up to `end`. */
  add(store: number, offset: number, end = offset): void {
    const { table, clock } = this;
    let frontier = this.frontiers.get(store);
    if (!frontier) this.frontiers.set(store, (frontier = { offsets: [], changes: [] }));
    const { offsets, changes } = frontier;
    while (offsets.length > 0 && offsets[offsets.length - 1] >= offset) {
      offsets.pop();
      changes.pop();
    }
    offsets.push(offset);
    changes.push(this.now);
    addRow(table, { store, offset, end, step: clock.step, line: clock.line() });
    this.texts.push(clock.culprit);
  }

  /** The first call since an iterator's stamp that invalidated it. */
  since(stamp: number, store: number, offset: number): Change | undefined {
    const frontier = stamp < this.now ? this.frontiers.get(store) : undefined;
    if (!frontier || !(frontier.changes[countUpTo(frontier.offsets, offset) - 1] >= stamp)) return undefined;
    let change = Math.max(stamp, 0);
    while (!this.reaches(change, store, offset)) change++;
    return this.changeAt(change);
  }

  /** The last call that removed the element at an offset. */
  removalOf(store: number, offset: number): Change | undefined {
    for (let change = this.now - 1; change >= 0; change--)
      if (this.reaches(change, store, offset) && offset < this.table.end[change])
        return this.changeAt(change);
    return undefined;
  }

  noteRelease(block: number, fate: number): void {
    if (fate !== Fate.destroyed) this.releases.set(block, { fate, text: this.clock.culprit });
  }

  /** Undefined for a block that ended with its container. */
  releaseOf(block: number): { fate: number; text: string } | undefined {
    return this.releases.get(block);
  }

  private reaches(change: number, store: number, offset: number): boolean {
    return this.table.store[change] === store && this.table.offset[change] <= offset;
  }

  private changeAt(change: number): Change {
    const { step, line } = this.table;
    return { text: this.texts[change], step: step[change], line: line[change] };
  }
}
