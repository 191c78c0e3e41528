import type { CallWatcher } from "../language/run/machine.ts";
import { poisonedAccess } from "../memory/diagnose/diagnose.ts";
import { DropCause } from "../memory/log/drops.ts";
import { addressOf } from "../memory/pointer.ts";
import { Pool, type PoolWords } from "../memory/pool.ts";
import { nil } from "../memory/types.ts";
import type { LabContext } from "./labContext.ts";

interface CellLayout {
  /** The names of the `int` array and of the variable that starts its free list. */
  array: string;
  freeList: string;
  cellWords: number;
  cellCount: number;
  /** Which word of a free cell names the next free one. */
  freeLink: number;
  /** Which words of a cell in use point to other cells. */
  links(): number[];
}

interface Words extends Omit<PoolWords, keyof typeof SHARED_WORDS> {
  /** The usual fix for using a number that is no cell. */
  strayFix: string;
}

const NO_CELLS: readonly number[] = [];

const SHARED_WORDS = {
  fate: "went back to the free list",
  unused: "is still on the free list",
  giveBack: "`free`",
};

/**
 * Knows which cells of an array are in use by watching the free list change. So it works just as
 * well when a script's own `cons` or `free` does the changing.
 */
export class IndexedCells {
  private readonly context: LabContext;
  private readonly layout: CellLayout;
  private readonly strayFix: string;
  private readonly pool: Pool;
  private readonly array: number;
  private readonly base: number;
  private readonly freeList: number;
  /** For each word, whether it was written since its cell was last given back. */
  private readonly isWritten: Uint8Array;
  private inUse = 0;
  /** The cell that the lab's own `free` is at work on. */
  private freeing = nil;
  /** What the script's own code has done to the free list since its allocator was last called. */
  private readonly edits = { isAny: false, filled: nil, linked: new Set<number>(), undecided: NO_CELLS };

  constructor(context: LabContext, layout: CellLayout, words: Words) {
    const { memory } = context;
    this.context = context;
    this.layout = layout;
    this.strayFix = words.strayFix;
    this.array = context.pointerTo(layout.array);
    this.base = addressOf(this.array);
    this.freeList = addressOf(context.pointerTo(layout.freeList));
    this.isWritten = new Uint8Array(layout.cellWords * layout.cellCount);
    const linksOf = (address: number) => {
      const links = [];
      for (const word of layout.links())
        if (this.isWritten[(address - this.base) / 4 + word]) links.push(memory.int(address + word * 4));
      return links;
    };
    this.pool = new Pool(memory, { ...SHARED_WORDS, ...words }, { base: this.base, linksOf });
    for (let cell = 0; cell < layout.cellCount; cell++)
      this.pool.add(this.array + cell * layout.cellWords * 4, layout.cellWords * 4);
  }

  isCell(index: number): boolean {
    const { cellWords, cellCount } = this.layout;
    return index >= 0 && index < cellWords * cellCount && index % cellWords === 0;
  }

  isInUse(index: number): boolean {
    return this.pool.liveAtIndex(index) !== 0;
  }

  isFree(index: number): boolean {
    return this.isCell(index) && !this.isInUse(index);
  }

  addressOf(index: number): number {
    return this.base + index * 4;
  }

  /** The cell that covers an address, or nil. */
  cellAt(address: number): number {
    const index = (address - this.base) / 4;
    return index >= 0 && index < this.isWritten.length ? index - (index % this.layout.cellWords) : nil;
  }

  nextFree(index: number): number {
    return this.context.memory.int(this.addressOf(index + this.layout.freeLink));
  }

  /** Warns if a word of a cell in use still holds what the free list or an earlier owner left there. */
  checkWritten(index: number): void {
    const { memory, recorder } = this.context;
    if (!this.isWritten[index]) memory.onUnsetRead(recorder.call, this.addressOf(index));
  }

  /** A script's own allocator may use the checked operations on free cells. */
  readonly checked = (index: number): number => {
    if (this.isInUse(index)) return index;
    this.refuseStray(index, "out-of-bounds");
    if (this.context.memory.allocatorDepth > 0) return index;
    throw poisonedAccess(this.pool, this.addressOf(index), this.context.recorder.call);
  };

  readonly checkOwned = (index: number): void => {
    this.refuseStray(index, "invalid-free");
    this.pool.lifeToEnd(this.array + index * 4);
    this.freeing = index;
  };

  /** For a script's own allocator, which may take a cell from anywhere on the free list. */
  readonly takeWatcher: CallWatcher = {
    onEnter: () => this.forgetEdits(),
    onReturn: (_, cell) => {
      if (this.edits.isAny && this.isFree(Number(cell))) this.take(Number(cell));
    },
  };

  /** For a script's own `free`, which may link a cell in anywhere. */
  readonly giveWatcher: CallWatcher = {
    onEnter: () => this.forgetEdits(),
    onReturn: ([argument]) => {
      const { linked, undecided } = this.edits;
      const cell = Number(argument);
      if (!linked.has(cell) || !this.isInUse(cell)) return;
      for (const each of undecided[0] === cell ? undecided : [cell]) if (this.isInUse(each)) this.give(each);
    },
  };

  readonly onWrite = (address: number, before: number, after: number): void => {
    if (address === this.freeList) return this.onFreeListChange(before, after);
    const cell = this.cellAt(address);
    if (cell === nil) return;
    const { memory, recorder } = this.context;
    const word = (address - this.base) / 4 - cell;
    const isFreeLink = word === this.layout.freeLink;
    this.isWritten[cell + word] = 1;
    if (!this.isInUse(cell)) {
      this.edits.isAny = true;
      this.edits.filled = cell;
      if (isFreeLink) this.edits.linked.add(after);
      return;
    }
    if (this.layout.links().includes(word)) {
      const cause = cell === this.freeing ? DropCause.holderFreed : DropCause.overwritten;
      memory.drops.link(before, cause, recorder.culprit);
    }
    // The script put this cell at the front first, and only now links the rest behind it.
    const isJoining = isFreeLink && cell === memory.int(this.freeList) && this.edits.linked.has(cell);
    if (isJoining && !this.isInUse(after)) this.give(cell);
  };

  private onFreeListChange(before: number, after: number): void {
    const { memory, recorder } = this.context;
    const pushed = this.pushedOnto(before, after);
    // On an empty free list, a `free` that has yet to cut the cell's tail looks like one that frees a whole list.
    if (pushed.length > 1 && before === nil && memory.allocatorDepth > 0) {
      this.edits.linked.add(after);
      this.edits.undecided = pushed;
    } else if (pushed.length > 0) {
      for (const cell of pushed) this.give(cell);
    } else if (!recorder.isInLabCode && this.isFree(after) && this.nextFree(after) === before) {
      this.asCulprit(() => this.checkOwned(after));
    } else if (this.isFree(before) && (after === this.nextFree(before) || before === this.edits.filled)) {
      this.take(before);
    } else {
      this.edits.isAny = true;
      this.edits.linked.add(after);
    }
  }

  /** The cells in use that lead from the new front of the free list to the old one, if they do. */
  private pushedOnto(oldFront: number, front: number): number[] {
    const pushed = [];
    let cell = front;
    for (; this.isInUse(cell) && pushed.length < this.inUse; cell = this.nextFree(cell)) pushed.push(cell);
    return cell === oldFront && !this.isInUse(cell) ? pushed : [];
  }

  private take(cell: number): void {
    this.asCulprit(() => this.pool.take(this.array + cell * 4, this.layout.cellWords * 4));
    this.inUse++;
    this.forgetEdits();
  }

  private give(cell: number): void {
    this.asCulprit(() => this.pool.give(this.array + cell * 4));
    this.isWritten.fill(0, cell, cell + this.layout.cellWords);
    this.inUse--;
    this.freeing = nil;
    this.edits.linked.delete(cell);
  }

  private forgetEdits(): void {
    const { edits } = this;
    edits.isAny = false;
    edits.filled = nil;
    edits.undecided = NO_CELLS;
    if (edits.linked.size > 0) edits.linked.clear();
  }

  /** Blames the script's running statement, when it is not in a call. */
  private asCulprit(run: () => void): void {
    const { recorder } = this.context;
    if (recorder.call.line) run();
    else recorder.asCall({ verb: "uses", text: recorder.culprit, line: recorder.line() }, run);
  }

  private refuseStray(index: number, kind: "out-of-bounds" | "invalid-free"): void {
    const { noun } = this.pool.words;
    const { cellWords, cellCount } = this.layout;
    if (index === nil) {
      throw this.context.fault(
        "null-dereference",
        `needs a ${noun}, but gets \`nil\`, which stands for none`,
        "Test for `nil` first.",
      );
    }
    if (this.isCell(index)) return;
    const starts =
      cellCount > 0
        ? `a ${noun} starts at a multiple of ${cellWords} from 0 to ${(cellCount - 1) * cellWords}`
        : `memory is too small to hold any ${noun}`;
    throw this.context.fault(kind, `uses ${index} as a ${noun}, but ${starts}`, this.strayFix);
  }
}
