import { poisonedAccess } from "../memory/diagnose.ts";
import { DropCause } from "../memory/drops.ts";
import { addressOf } from "../memory/pointer.ts";
import { Pool, type PoolWords } from "../memory/pool.ts";
import { nil } from "../memory/types.ts";
import type { Workshop } from "./workshop.ts";

interface Layout {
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

/**
 * Knows which cells of an array are in use by watching the free list change. So it works just as
 * well when a script's own `cons` or `free` does the changing.
 */
export class IndexedCells {
  private readonly workshop: Workshop;
  private readonly layout: Layout;
  private readonly pool: Pool;
  private readonly array: number;
  private readonly base: number;
  private readonly freeList: number;

  constructor(workshop: Workshop, layout: Layout, words: Omit<PoolWords, "fate" | "unused" | "giveBack">) {
    const { memory } = workshop;
    this.workshop = workshop;
    this.layout = layout;
    this.array = workshop.pointerTo(layout.array);
    this.base = addressOf(this.array);
    this.freeList = addressOf(workshop.pointerTo(layout.freeList));
    const linksOf = (address: number) => layout.links().map((word) => memory.int(address + word * 4));
    const shared = {
      fate: "went back to the free list",
      unused: "is still on the free list",
      giveBack: "`free`",
    };
    this.pool = new Pool(memory, { ...shared, ...words }, { base: this.base, linksOf });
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

  addressOf(index: number): number {
    return this.base + index * 4;
  }

  nextFree(index: number): number {
    return this.workshop.memory.int(this.addressOf(index + this.layout.freeLink));
  }

  readonly checked = (index: number): number => {
    if (this.isInUse(index)) return index;
    this.refuseStray(index, "out-of-bounds");
    throw poisonedAccess(this.pool, this.addressOf(index), this.workshop.recorder.call);
  };

  readonly checkOwned = (index: number): void => {
    this.refuseStray(index, "invalid-free");
    this.pool.lifeToEnd(this.array + index * 4);
  };

  readonly onWrite = (address: number, before: number, after: number): void => {
    if (address === this.freeList) return this.onFreeListChange(before, after);
    const index = (address - this.base) / 4;
    const word = index % this.layout.cellWords;
    if (!this.isInUse(index - word) || !this.layout.links().includes(word)) return;
    const { memory, recorder } = this.workshop;
    memory.drops.link(before, DropCause.overwritten, recorder.culprit);
  };

  private onFreeListChange(before: number, after: number): void {
    const { recorder } = this.workshop;
    const pushed = new Set<number>();
    let cell = after;
    for (; this.isInUse(cell) && !pushed.has(cell); cell = this.nextFree(cell)) pushed.add(cell);
    const isFreedAgain =
      pushed.size === 0 && this.isCell(after) && this.nextFree(after) === before && !recorder.isInLabCode;
    recorder.asCall({ ...recorder.call, text: recorder.culprit, line: recorder.line() }, () => {
      if (isFreedAgain) this.checkOwned(after);
      if (pushed.size > 0 && cell === before) {
        for (const index of pushed) this.pool.give(this.array + index * 4);
      } else if (before !== after && this.isCell(before) && !this.isInUse(before)) {
        this.pool.take(this.array + before * 4, this.layout.cellWords * 4);
      }
    });
  }

  private refuseStray(index: number, kind: "out-of-bounds" | "invalid-free"): void {
    const { noun } = this.pool.words;
    const { cellWords, cellCount } = this.layout;
    if (index === nil) {
      throw this.workshop.fault(
        "null-dereference",
        `is given \`nil\`, which stands for no ${noun} at all`,
        "Test for `nil` first.",
      );
    }
    if (this.isCell(index)) return;
    const problem = `is given ${index}, but a ${noun} starts at a multiple of ${cellWords} from 0 to ${(cellCount - 1) * cellWords}`;
    throw this.workshop.fault(
      kind,
      problem,
      `Check that the argument names a ${noun}, and is not a value stored in one.`,
    );
  }
}
