import { native, reach } from "../../../../language/library/native.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import { DropCause } from "../../../../memory/log/drops.ts";
import { Fate } from "../../../../memory/log/invalidations.ts";
import { addressOf, blockOf } from "../../../../memory/pointer.ts";
import { alignUp, ANY_POINTER, INT, ULONG, VOID } from "../../../../memory/types.ts";

// Releases, narrows and copies the blocks that containers own.

function release({ memory }: Machine, pointer: number, fate: number): void {
  if (pointer === 0) return;
  const block = memory.heap.blockToFree(pointer);
  memory.invalidations.noteRelease(block, fate);
  memory.heap.release(block, fate === Fate.moved ? DropCause.holderFreed : DropCause.leftContainer);
}

/** Removes the end of a vector's elements, from `size` bytes on. */
function cut({ memory, recorder }: Machine, data: number, size: number): void {
  const block = blockOf(data);
  const oldSize = memory.blocks.get(block, "size");
  const start = addressOf(data) + size;
  memory.drops.within(start, oldSize - size, DropCause.leftContainer, recorder.culprit);
  memory.unset(alignUp(start, 4), Math.max(addressOf(data) + oldSize - alignUp(start, 4), 0));
  memory.invalidations.add(block, size, oldSize);
  memory.blocks.narrow(block, size);
}

function moveBytes(machine: Machine, to: number, from: number, size: number): void {
  if (size === 0) return;
  const { memory, recorder } = machine;
  const [source, target] = [reach(machine, from, size, "reads"), reach(machine, to, size, "writes")];
  memory.drops.within(target, size, DropCause.leftContainer, recorder.culprit);
  memory.copy(target, source, size);
}

/** Copies the first of `count` elements to the others, doubling what is done each time. */
function repeat(machine: Machine, first: number, size: number, count: number): void {
  const total = size * count;
  const address = reach(machine, first, total, "writes");
  for (let done = size; done < total; done *= 2)
    machine.memory.copy(address + done, address, Math.min(done, total - done));
}

/** Swaps the pointers and counts of two containers. `size` is a multiple of 8. */
function swapBytes(machine: Machine, one: number, other: number, size: number): void {
  const { memory } = machine;
  const [first, second] = [reach(machine, one, size, "writes"), reach(machine, other, size, "writes")];
  for (let offset = 0; offset < size; offset += 8) {
    const [a, b] = [memory.pointer(first + offset), memory.pointer(second + offset)];
    memory.putPointer(first + offset, b);
    memory.putPointer(second + offset, a);
  }
}

export const STORAGE = [
  native("__release", VOID, [ANY_POINTER, INT], release),
  native("__fit", VOID, [ANY_POINTER, ULONG], ({ memory }, data, size) => {
    if (data !== 0) memory.blocks.narrow(blockOf(data), size);
  }),
  native("__grew", VOID, [ANY_POINTER, ANY_POINTER], ({ memory: { blocks } }, old, fresh) => {
    if (old && fresh)
      blocks.firstBlocks.set(blockOf(fresh), blocks.firstBlocks.get(blockOf(old)) ?? blockOf(old));
  }),
  native("__cut", VOID, [ANY_POINTER, ULONG], cut),
  native("__move_bytes", VOID, [ANY_POINTER, ANY_POINTER, ULONG], moveBytes),
  native("__repeat", VOID, [ANY_POINTER, ULONG, ULONG], repeat),
  native("__swap_bytes", VOID, [ANY_POINTER, ANY_POINTER, ULONG], swapBytes),
];
