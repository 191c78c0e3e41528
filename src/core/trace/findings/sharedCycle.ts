import type { Explanation } from "../../memory/fault.ts";
import type { Memory } from "../../memory/memory.ts";
import { blockOf } from "../../memory/pointer.ts";
import type { LostStructure } from "./leaks.ts";
import type { Recorder } from "../recorder.ts";

// Tells a leak that is a cycle of `shared_ptr`s: the object that was lost last is still owned, by a `shared_ptr`
// in something that it reaches itself.

/** Where a block of counts keeps its object, as `cpp/library/headers/shared_ptr.hpp` lays it out. */
const OBJECT = 8;
/** Each link costs a search of the writes, so a large structure is told by one. */
const MOST_SEARCHED = 32;

export interface SharedCycle {
  /** The object whose last owner outside the cycle went away. */
  object: number;
  /** How many objects of the structure are owned by `shared_ptr`s. */
  size: number;
  /** The write that closed the cycle. */
  related: NonNullable<Explanation["related"]>;
}

export function sharedCycleIn(
  recorder: Recorder,
  { head, blocks: members }: LostStructure,
): SharedCycle | undefined {
  const { memory, causes } = recorder;
  const { blocks } = memory;
  const baseOf = (block: number) => blocks.get(block, "base");
  const objectOf = (counts: number) => blockOf(memory.pointer(baseOf(counts) + OBJECT));
  const owning = members.filter((block) => isCounts(memory, block) && memory.int(baseOf(block)) > 0);
  const counts = owning.find((each) => each === head || objectOf(each) === head);
  const owner = counts && members.flatMap((block) => pointersTo(memory, block, counts))[0];
  if (!counts || !owner) return undefined;
  const links =
    members.length > MOST_SEARCHED
      ? [owner]
      : owning.flatMap((each) => members.flatMap((block) => pointersTo(memory, block, each)));
  const writes = links.flatMap((address) => causes.lastWrite(address, "Linked"));
  return {
    object: objectOf(counts),
    size: owning.length,
    related: writes.toSorted((a, b) => b.step - a.step).slice(0, 1),
  };
}

function isCounts({ blocks }: Memory, block: number): boolean {
  return blocks.label(block).container === "shared_ptr";
}

/** The addresses in one block that hold pointers into another. */
function pointersTo(memory: Memory, block: number, target: number): number[] {
  const base = memory.blocks.get(block, "base");
  const addresses = [];
  for (let at = base; at + 8 <= base + memory.blocks.get(block, "size"); at += 8)
    if (memory.originAt(at) === target && memory.isSet(at, 8)) addresses.push(at);
  return addresses;
}
