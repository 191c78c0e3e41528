import { WORD_SHIFT } from "../../core/memory/log/writeLog.ts";
import { STACK_TOP } from "../../core/memory/pointer.ts";
import { visitReads } from "../../core/memory/log/readLog.ts";
import type { Recording } from "../../core/trace/recording.ts";
import type { Extent } from "../model.ts";
import type { StepRange } from "./timeline.ts";
import { isUse } from "./uses.ts";

const REMEMBERED = 64;

export interface Used {
  rows: number;
  columns: number;
}

/** Which words of some memory are ever read or written. The rest of a large array is not worth drawing. */
class Touched {
  private readonly words: Uint8Array;
  private readonly firstWord: number;
  private readonly extents = new Map<string, Used>();

  constructor(recording: Recording, { first, last }: StepRange, { address, size }: Extent) {
    const { steps, writes, reads } = recording;
    const words = (this.words = new Uint8Array((size >> 2) + 2));
    const firstWord = (this.firstWord = address >> 2);
    const mark = (word: number) =>
      word >= firstWord && word < firstWord + words.length && (words[word - firstWord] = 1);
    const before = Math.max(first - 1, 0);
    for (let step = before + 1; step <= last; step++)
      for (let write = steps.writeEnd[step - 1]; write < steps.writeEnd[step]; write++)
        if (isUse(recording, step, write)) mark(writes.place[write] >>> WORD_SHIFT);
    visitReads(reads, steps.readEnd[before], steps.readEnd[last], (at) => mark(at >> 2));
  }

  /** How many rows of an array, and how many cells of each, hold all that is touched. */
  within(address: number, rows: number, stride: number, cellSize: number): Used {
    const key = `${address} ${rows} ${stride} ${cellSize}`;
    let used = this.extents.get(key);
    if (used) return used;
    used = { rows: 0, columns: 0 };
    for (let row = 0; row < rows; row++) {
      const start = address + row * stride - this.firstWord * 4;
      const last = this.words.subarray(start >> 2, (start + stride + 3) >> 2).lastIndexOf(1);
      if (last >= 0)
        used = { rows: row + 1, columns: Math.max(used.columns, Math.ceil(((last + 1) * 4) / cellSize)) };
    }
    this.extents.set(key, used);
    return used;
  }
}

const known = new WeakMap<Recording, Map<number | undefined, Touched>>();

/** For one call's locals, since other calls reuse their addresses, or else for the globals and the heap. */
export function touchedIn(recording: Recording, frame: number | undefined): Touched {
  const { frames, routines, extent, lastStep } = recording;
  const byFrame = known.get(recording) ?? new Map<number | undefined, Touched>();
  known.set(recording, byFrame);
  const touched =
    byFrame.get(frame) ??
    (frame === undefined
      ? new Touched(
          recording,
          { first: 0, last: lastStep },
          { address: STACK_TOP, size: extent.high - STACK_TOP },
        )
      : new Touched(
          recording,
          { first: frames.firstStep[frame], last: frames.lastStep[frame] },
          { address: frames.base[frame], size: routines[frames.routine[frame]].frameSize },
        ));
  byFrame.delete(frame);
  byFrame.set(frame, touched);
  if (byFrame.size > REMEMBERED) byFrame.delete(byFrame.keys().next().value);
  return touched;
}
