import { BlockKind, type BlockLabel } from "./blocks.ts";
import { badFree, blockNoun, mismatchedFree } from "./diagnose/diagnose.ts";
import { DropCause } from "./log/drops.ts";
import { Fault, plural } from "./fault.ts";
import { LIMITS } from "./limits.ts";
import type { Memory } from "./memory.ts";
import { addressOf, STACK_TOP } from "./pointer.ts";
import { alignUp, type CType } from "./types.ts";

/** Freed space is left untouched until the heap is this large, so that freed blocks can be drawn. */
const REUSE_FROM = STACK_TOP + LIMITS.memoryBytes / 4;
const UNTYPED: BlockLabel = { name: "block", isUntyped: true };

/** Hands out the space above the stack: globals, string literals and `malloc`'s blocks. */
export class Heap {
  top = STACK_TOP;
  /** The `realloc` call that moved each block it ended. */
  readonly movedBy = new Map<number, string>();
  private readonly memory: Memory;
  private readonly freedBySize = new Map<number, number[]>();

  constructor(memory: Memory) {
    this.memory = memory;
  }

  /** A zeroed global. */
  global(name: string, type: CType): number {
    this.top = alignUp(this.top, type.align);
    const pointer = this.allocate(type.size, { name, type }, BlockKind.global);
    this.memory.fill(addressOf(pointer), alignUp(type.size, 4), 0);
    return pointer;
  }

  allocate(size: number, label = UNTYPED, kind = BlockKind.heap): number {
    const { blocks, drops } = this.memory;
    const pointer = blocks.pointerTo(blocks.add(kind, this.claim(size), size, label));
    drops.pointer(pointer, DropCause.discarded, this.memory.clock.call.text);
    return pointer;
  }

  /** A block from `malloc` takes the type of the first typed pointer to its start. */
  learnType(pointer: number, label: BlockLabel): void {
    const { blocks } = this.memory;
    const block = blocks.targetOf(pointer);
    const old = block ? blocks.label(block) : undefined;
    if (old?.isUntyped && blocks.pointerTo(block) === pointer)
      blocks.relabel(block, old === UNTYPED ? label : { ...old, isUntyped: false, type: label.type });
  }

  free(pointer: number): void {
    this.release(this.blockToFree(pointer));
  }

  /** The live heap block that the pointer is the start of. */
  blockToFree(given: number, allocator?: BlockLabel["allocator"]): number {
    const { blocks } = this.memory;
    const pointer = this.memory.fromInteger(given);
    const block = blocks.targetOf(pointer);
    const isStart = block !== 0 && blocks.pointerTo(block) === pointer;
    if (!isStart || blocks.get(block, "kind") !== BlockKind.heap || !blocks.isLive(block))
      throw badFree(this.memory, pointer, allocator);
    const { freeFix, allocator: maker } = blocks.label(block);
    if (maker !== allocator) throw mismatchedFree(this.memory, block, allocator);
    if (!freeFix || this.memory.allocatorDepth > 0) return block;
    throw new Fault("invalid-free", {
      message: `\`${this.memory.clock.call.text}\` frees ${blockNoun(this.memory, block)} that did not come from the script's own \`malloc\`.`,
      fix: freeFix,
      related: blocks.history(block),
      address: addressOf(pointer),
    });
  }

  release(block: number, cause = DropCause.holderFreed): void {
    const { blocks, drops, clock } = this.memory;
    const base = blocks.get(block, "base");
    const size = blocks.capacities.get(block) ?? blocks.get(block, "size");
    drops.within(base, size, cause, clock.call.text);
    blocks.end(block);
    const freed = this.freedBySize.get(span(size));
    if (freed) freed.push(base);
    else this.freedBySize.set(span(size), [base]);
  }

  private claim(size: number): number {
    const reused = this.top >= REUSE_FROM ? this.freedBySize.get(span(size))?.pop() : undefined;
    if (reused !== undefined) {
      this.memory.unset(reused, size);
      return reused;
    }
    const base = this.top;
    if (base + span(size) > STACK_TOP + LIMITS.memoryBytes) {
      const wanted = size >= 2 ** 63 ? "a block of negative size" : `another ${plural(size, "byte")}`;
      throw new Fault("memory-limit", {
        message: `There is no room for ${wanted}: a run may use ${LIMITS.memoryBytes / 2 ** 20} MiB.`,
        fix: "Check the size that is asked for, and free blocks that are no longer needed.",
      });
    }
    this.top += span(size);
    this.memory.reserve(this.top + 16);
    return base;
  }
}

/** Large sizes are rounded coarsely, so that a buffer that grows bit by bit can reuse its old space. */
function span(size: number): number {
  if (size < 128) return alignUp(size || 1, 16);
  return alignUp(Math.max(size, 1), Math.max(16, 2 ** (Math.floor(Math.log2(size + 1)) - 3)));
}
