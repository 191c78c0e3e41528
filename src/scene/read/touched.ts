import { HOUSEKEEPING, WORD_SHIFT } from "../../core/memory/loggedImage.ts";
import { forEachRead } from "../../core/memory/readLog.ts";
import type { Recording } from "../../core/trace/recording.ts";

/** A step that writes more words than this is clearing an array, and its zeros are no use of it. */
const BULK = 16;

/** Which words of memory a run ever reads or writes. The rest of a large array is not worth drawing. */
class Touched {
  private readonly words: Uint8Array;
  private readonly extents = new Map<string, { rows: number; columns: number }>();

  constructor({ steps, writes, reads, extent, lastStep }: Recording) {
    const words = (this.words = new Uint8Array((extent.high >> 2) + 4));
    for (let step = 1; step <= lastStep; step++) {
      const [start, end] = [steps.writeEnd[step - 1], steps.writeEnd[step]];
      for (let write = start; write < end; write++) {
        const isUse =
          !(writes.place[write] & HOUSEKEEPING) && (writes.after[write] !== 0 || end - start <= BULK);
        if (isUse) words[writes.place[write] >>> WORD_SHIFT] = 1;
      }
    }
    forEachRead(reads, (address) => (words[address >> 2] = 1));
  }

  /** How many rows of an array, and how many cells of each, hold all that is touched. */
  within(address: number, rows: number, stride: number, cellSize: number): { rows: number; columns: number } {
    const key = `${address} ${rows} ${stride} ${cellSize}`;
    let used = this.extents.get(key);
    if (used) return used;
    used = { rows: 0, columns: 0 };
    for (let row = 0; row < rows; row++) {
      const start = address + row * stride;
      const last = this.words.subarray(start >> 2, (start + stride + 3) >> 2).lastIndexOf(1);
      if (last >= 0)
        used = { rows: row + 1, columns: Math.max(used.columns, Math.ceil(((last + 1) * 4) / cellSize)) };
    }
    this.extents.set(key, used);
    return used;
  }
}

const known = new WeakMap<Recording, Touched>();

export function touchedIn(recording: Recording): Touched {
  const touched = known.get(recording) ?? new Touched(recording);
  known.set(recording, touched);
  return touched;
}
