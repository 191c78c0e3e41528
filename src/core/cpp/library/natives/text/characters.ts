import { perRun } from "../../../../language/library/native.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import type { Change } from "../../../../memory/log/invalidations.ts";
import { addressOf, blockOf } from "../../../../memory/pointer.ts";

// Finds a string from a pointer to one of its characters, so that its iterators can be checked. A long text has a
// heap block to itself. A short one lies inside its string, which may be anywhere.

/** Where a string keeps its size, and its short text or else the capacity of its heap block. */
export const [SIZE, LOCAL] = [8, 16];

/** The size of the text in each string's heap block. */
export const longSizes = perRun(() => new Map<number, number>());

/** The two places where a short text that covers this address could start, since a string is aligned to 8 bytes. */
function shortStarts(pointer: number): number[] {
  const start = addressOf(pointer) & ~7;
  return [start, start - 8];
}

function isInVector({ memory: { blocks } }: Machine, pointer: number): boolean {
  const { container, type } = blocks.label(blockOf(pointer));
  return container === "vector" && type?.size === 1;
}

/** Undefined for a pointer that is not into a string. */
export function charactersAround(
  machine: Machine,
  pointer: number,
): { start: number; size: number } | undefined {
  const { memory } = machine;
  const block = blockOf(pointer);
  if (block === 0 || isInVector(machine, pointer)) return undefined;
  const base = memory.blocks.get(block, "base");
  const size = longSizes(machine).get(block);
  if (size !== undefined) return { start: base, size };
  const start = shortStarts(pointer).find(
    (at) =>
      at - LOCAL >= base &&
      memory.isSet(at - LOCAL, 8) &&
      memory.pointer(at - LOCAL) === pointer - addressOf(pointer) + at,
  );
  return start === undefined ? undefined : { start, size: memory.int(start - LOCAL + SIZE) };
}

/** Invalidates the iterators from an index on. A short text's changes are kept under its address, made negative. */
export function invalidateFrom(
  { memory: { blocks, invalidations } }: Machine,
  data: number,
  index: number,
): void {
  const block = blockOf(data);
  invalidations.add(blocks.label(block).container === "string" ? block : -addressOf(data), index);
}

/** The call that invalidated an iterator into a short text, which may since have moved to the heap. */
export function changeOfShortText(machine: Machine, pointer: number, stamp: number): Change | undefined {
  if (pointer === 0 || isInVector(machine, pointer)) return undefined;
  const [near, far] = shortStarts(pointer);
  const since = (start: number) =>
    machine.memory.invalidations.since(stamp, -start, addressOf(pointer) - start);
  return since(near) ?? since(far);
}
