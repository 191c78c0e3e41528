import { HOUSEKEEPING, WORD_SHIFT } from "../../core/memory/log/writeLog.ts";
import type { Recording } from "../../core/trace/recording.ts";
import type { Extent } from "../model.ts";
import type { Snapshot } from "./snapshot.ts";

/** A step that writes more words than this is clearing an array, and its zeros are no use of it. */
const BULK = 16;

/** Whether a write, made at this step, puts its word to use. */
export function isUse({ steps, writes }: Recording, step: number, write: number): boolean {
  const isBulk = steps.writeEnd[step] - steps.writeEnd[step - 1] > BULK;
  return !(writes.place[write] & HOUSEKEEPING) && (writes.after[write] !== 0 || !isBulk);
}

/** For each word, the step that first put it to use. */
const firstUses = new WeakMap<Recording, Map<number, number>>();

function firstUsesOf(recording: Recording): Map<number, number> {
  const { steps, writes, lastStep } = recording;
  const uses = new Map<number, number>();
  for (let step = 1; step <= lastStep; step++)
    for (let write = steps.writeEnd[step - 1]; write < steps.writeEnd[step]; write++) {
      const word = writes.place[write] >>> WORD_SHIFT;
      if (!uses.has(word) && isUse(recording, step, write)) uses.set(word, step);
    }
  return uses;
}

/** Whether some memory holds nothing, and the program has yet to write to it. */
export function isUnused({ recording, memory, step }: Snapshot, { address, size }: Extent): boolean {
  const uses = firstUses.get(recording) ?? firstUsesOf(recording);
  firstUses.set(recording, uses);
  for (let word = address >> 2; word < (address + size + 3) >> 2; word++)
    if (memory.words[word] !== 0 || (uses.get(word) ?? Infinity) <= step) return false;
  return true;
}
