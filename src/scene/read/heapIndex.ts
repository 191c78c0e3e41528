import { BlockKind } from "../../core/memory/blocks.ts";
import { countUpTo } from "../../core/memory/log/column.ts";
import { STACK_TOP } from "../../core/memory/pointer.ts";
import type { Recording } from "../../core/trace/recording.ts";

/** Finds a recording's heap blocks by address and by time. Variable-length arrays count among them. */
export class HeapIndex {
  /** In order of birth. */
  readonly blocks: Int32Array;
  readonly births: Int32Array;
  /** The births of all but the variable-length arrays. */
  readonly allocations: Int32Array;
  private readonly table: Recording["blocks"];
  private readonly byAddress: Int32Array;
  private readonly bases: Int32Array;
  private readonly byDeath: Int32Array;
  private readonly deaths: Int32Array;

  constructor({ blocks: table }: Recording) {
    const { kind, base, born, died } = table;
    const isOnHeap = (block: number) =>
      kind[block] === BlockKind.heap || (kind[block] === BlockKind.local && base[block] >= STACK_TOP);
    this.table = table;
    this.blocks = kind.map((_, block) => block).filter(isOnHeap);
    this.births = this.blocks.map((block) => born[block]);
    this.allocations = this.births.filter((_, index) => kind[this.blocks[index]] === BlockKind.heap);
    this.byAddress = this.blocks.toSorted((a, b) => base[a] - base[b] || a - b);
    this.bases = this.byAddress.map((block) => base[block]);
    this.byDeath = this.blocks
      .filter((block) => died[block] > 0 && kind[block] === BlockKind.heap)
      .toSorted((a, b) => died[a] - died[b] || a - b);
    this.deaths = this.byDeath.map((block) => died[block]);
  }

  bornBy(step: number): number {
    return countUpTo(this.births, step);
  }

  freedBy(step: number): number {
    return countUpTo(this.deaths, step);
  }

  /** The last step at which a block was born to make the most that were ever live. */
  fullestStep(): number | undefined {
    let [fullest, most] = [-1, 0];
    this.allocations.forEach((born, index) => {
      const live = index + 1 - this.freedBy(born);
      if (live >= most) [fullest, most] = [born, live];
    });
    return fullest < 0 ? undefined : fullest;
  }

  lastFreed(step: number, count: number): number[] {
    const end = this.freedBy(step);
    return [...this.byDeath.subarray(Math.max(end - count, 0), end)];
  }

  /** The newest block born by this step that covers the address, live or freed. */
  at(address: number, step: number): number | undefined {
    const { base, size, born } = this.table;
    const end = countUpTo(this.bases, address);
    if (end === 0) return undefined;
    const start = countUpTo(this.bases, this.bases[end - 1] - 1);
    const block = this.byAddress.subarray(start, end).findLast((each) => born[each] <= step);
    return block !== undefined && address < base[block] + Math.max(size[block], 1) ? block : undefined;
  }

  /** The block's place in order of birth. */
  ordinal(block: number): number {
    return countUpTo(this.blocks, block) - 1;
  }
}

const indices = new WeakMap<Recording, HeapIndex>();

export function heapIndexOf(recording: Recording): HeapIndex {
  const index = indices.get(recording) ?? new HeapIndex(recording);
  indices.set(recording, index);
  return index;
}
