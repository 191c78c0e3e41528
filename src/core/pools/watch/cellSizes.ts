import type { Blocks } from "../../memory/blocks.ts";
import { addressOf, blockOf } from "../../memory/pointer.ts";
import type { Value } from "../../memory/types.ts";
import type { UserFunction } from "../../language/check/program.ts";

/** Free cells are marked word by word. */
export const SMALLEST_CELL = 4;

const SIZE_NAME = /size|bytes|^(n|sz|len|length)$/i;

/** How large the cells are of an allocator that deals in `void *`, which no type tells. */
export class CellSizes {
  private readonly blocks: Blocks;
  /** Which of `take`'s parameters is the number of bytes, or -1. */
  private readonly sizeIndex: number;
  private spacing = Infinity;
  private lastAdded = 0;

  constructor(blocks: Blocks, { params }: UserFunction) {
    this.blocks = blocks;
    const [only, ...others] = params.filter(({ type }) => type.kind === "int");
    this.sizeIndex = others.length === 0 && only && SIZE_NAME.test(only.name) ? params.indexOf(only) : -1;
  }

  /** The cells that a pool is filled with lie side by side. */
  noteAdded(cell: number): void {
    const distance = Math.abs(addressOf(cell) - addressOf(this.lastAdded));
    if (blockOf(cell) === blockOf(this.lastAdded) && distance > 0)
      this.spacing = Math.min(this.spacing, distance);
    this.lastAdded = cell;
  }

  ofTaken(cell: number, args: Value[]): number {
    const block = this.blocks.targetOf(cell);
    const size = this.sizeIndex >= 0 ? Number(args[this.sizeIndex]) : this.spacing;
    if (block === 0 || size === Infinity) return SMALLEST_CELL;
    const room = this.blocks.get(block, "base") + this.blocks.get(block, "size") - addressOf(cell);
    return Math.max(Math.min(size, room) & -SMALLEST_CELL, SMALLEST_CELL);
  }
}
