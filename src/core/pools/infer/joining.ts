import { chainFrom } from "../../trace/replay/freeList.ts";
import type { FreeList } from "../../trace/shape.ts";
import { POP_STEPS } from "./candidates.ts";
import { isBlank } from "./cellContents.ts";
import { changedBytes, readsOf, writesOf } from "./stepLog.ts";
import type { Witness } from "./witness.ts";

// Looks back over the steps just before a cell became the front of a list.

export const LOOK_BACK = 24;
export const LONGEST_SPLICE = 64;

/** A write to a cell that was about to join. */
interface EarlierWrite {
  part: number;
  /** The code that gave the cell back set a flag or a counter, or else the part got data that nobody has read. */
  kind: "bookkeeping" | "unread";
  /** It was made by the function that linked the cell in, or by one that this called. */
  isByLinker: boolean;
}

/** Whether the link of a chain's first cell, or of one behind it, was written a moment ago. */
export function wasJustLinked(
  { recording, memory, step: now }: Witness,
  list: FreeList,
  first: number,
): boolean {
  const written = new Set<number>();
  for (let step = now; step > Math.max(now - POP_STEPS, 0); step--)
    writesOf(recording, step, (address) => written.add(address));
  const isWritten = (cell: number) => written.has((cell + list.link.offset) & ~3);
  return isWritten(first) || [...chainFrom(memory, list, first, LONGEST_SPLICE)].some(isWritten);
}

/** `partAt` gives the part of the joining cell at an address, and nothing for its link or for other memory. */
export function writesBeforeJoining(
  witness: Witness,
  list: FreeList,
  partAt: (address: number) => number | undefined,
): EarlierWrite[] {
  const { recording, memory, step: now } = witness;
  const { frame } = recording.steps;
  const { size } = list.link.type;
  const read = new Set<number | undefined>();
  const found: EarlierWrite[] = [];
  for (let step = now; step > Math.max(now - LOOK_BACK, 0); step--) {
    const isByLinker = frame[step] >= frame[now];
    writesOf(recording, step, (address, before, after) => {
      const part = partAt(address + changedBytes(before, after)[0]);
      if (part === undefined || (before === after && size < 4)) return;
      if (witness.isBookkeeping(step) || after === -1 || isBlank(memory, list, address, Math.max(size, 4))) {
        if (frame[step] === frame[now] && now - step < POP_STEPS)
          found.push({ part, kind: "bookkeeping", isByLinker });
      } else if (!read.has(part)) {
        found.push({ part, kind: "unread", isByLinker });
      }
    });
    readsOf(recording, step, (address) => read.add(partAt(address)));
  }
  return found;
}
