import type { Blocks } from "../../memory/blocks.ts";
import { badIndex } from "../../memory/diagnose/diagnose.ts";
import { addressOf, advance, blockOf } from "../../memory/pointer.ts";
import type { TermOf } from "../check/program.ts";
import type { Thunk } from "./evaluator.ts";
import type { Machine } from "./machine.ts";

const MOST_STARTS = 64;

/** One `array[i]` or `pointer + i` of a program. It checks the index, and notes which arrays it has been about. */
export class Indexing {
  private readonly blocks: Blocks;
  private readonly bound: TermOf<"offset">["bound"];
  private readonly fixedStride: number | undefined;
  private readonly stride: Thunk<number>;
  private readonly starts = new Set<number>();
  private lastStart = 0;

  constructor(machine: Machine, term: TermOf<"offset">, stride: Thunk<number>) {
    this.blocks = machine.memory.blocks;
    this.bound = term.bound;
    this.fixedStride = term.stride.kind === "constant" ? Number(term.stride.value) : undefined;
    this.stride = stride;
    machine.indexings.set(term, this.starts);
  }

  /** A pointer to the element. */
  element(start: number, index: number): number {
    const { bound, starts } = this;
    if (start !== this.lastStart && starts.size < MOST_STARTS) starts.add((this.lastStart = start));
    const stride = this.fixedStride ?? this.stride();
    if (bound) {
      const length = bound.length ?? this.blocks.get(blockOf(start), "size") / stride;
      if (!(index >= 0 && index < length))
        throw badIndex(bound, index, length, {
          address: addressOf(start),
          overrun: addressOf(start) + index * stride,
        });
    }
    return advance(start, index * stride);
  }
}
