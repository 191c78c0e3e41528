import { ORIGIN, HOUSEKEEPING, WORD_SHIFT } from "../../memory/log/writeLog.ts";
import { visitReads } from "../../memory/log/readLog.ts";
import type { Recording } from "../../trace/recording.ts";

// What one step read and wrote, without making an object of each. Inference goes over whole runs with these.

export function readsOf(
  { reads, steps }: Recording,
  step: number,
  visit: (address: number, size: number) => void,
): void {
  if (step > 0) visitReads(reads, steps.readEnd[step - 1], steps.readEnd[step], visit);
}

/** Visits each word that the program wrote, with what it held before and after. */
export function writesOf(
  { writes, steps }: Recording,
  step: number,
  visit: (address: number, before: number, after: number) => void,
): void {
  for (let row = steps.writeEnd[step - 1]; row < steps.writeEnd[step]; row++) {
    const place = writes.place[row];
    if (!(place & (HOUSEKEEPING | ORIGIN)))
      visit((place >>> WORD_SHIFT) * 4, writes.before[row], writes.after[row]);
  }
}

/** The first and the last byte that a write changed. One that changed nothing may have been to any. */
export function changedBytes(before: number, after: number): [number, number] {
  const bits = before ^ after || -1;
  return [(31 - Math.clz32(bits & -bits)) >> 3, (31 - Math.clz32(bits)) >> 3];
}
