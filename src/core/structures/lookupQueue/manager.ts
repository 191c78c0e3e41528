import { nil } from "../../memory/types.ts";
import type { Traced } from "../../trace/tracer.ts";
import type { SystemMemory } from "./memory.ts";

/** The index of a block's first word, or nil. */
export type Address = number;

interface Surroundings extends Traced {
  system: SystemMemory;
  state: { freeList: Address };
  blocks: number;
  blockSize: number;
  /** Faults unless that block can be freed. */
  checkOwned(block: Address): void;
  print(text: string): void;
}

export type MemoryManager = ReturnType<typeof memoryManager>;

export function memoryManager({
  system,
  state,
  blocks,
  blockSize,
  checkOwned,
  print,
}: Surroundings) {
  // Chain the blocks, last first, so that the list ascends.
  function setUp() {
    for (let i = blocks - 1; i >= 0; i--) {
      system.write(i * blockSize, state.freeList);
      state.freeList = i * blockSize;
    }
  }

  // Hand out the first free block.
  function malloc() {
    const block: Address = state.freeList;
    if (block === nil) {
      print("out of memory\n");
      return nil;
    }
    // A free block's first word names the next free one.
    state.freeList = system.read(block);
    return block;
  }

  // Push the block on the front of the free list.
  function free(block: Address) {
    checkOwned(block);
    system.write(block, state.freeList);
    state.freeList = block;
  }

  // Walk the free list.
  function printFreeMemory() {
    print("free:");
    let block: Address = state.freeList;
    while (block !== nil) {
      print(` ${block}`);
      block = system.read(block);
    }
    print("\n");
  }

  return { setUp, malloc, free, printFreeMemory };
}
