import { countUpTo } from "../../memory/log/column.ts";
import type { Recording } from "../recording.ts";

/** So many blocks are passed over at once if all of them have died. */
const BATCH = 64;

/** By kind of block, the step by which those in each batch have all died. */
const lastDeaths = new WeakMap<Recording, Map<number, number[]>>();

/** The blocks of one kind that are live at a step, in order of birth. A long history costs little. */
export function liveBlocksAt(recording: Recording, step: number, wanted: number): number[] {
  const { kind, born, died } = recording.blocks;
  const batches = lastDeathsOf(recording, wanted);
  const live = [];
  for (let start = 0, end = countUpTo(born, step); start < end; start += BATCH) {
    if (batches[start / BATCH] <= step) continue;
    for (let block = start; block < Math.min(start + BATCH, end); block++)
      if (kind[block] === wanted && (died[block] === 0 || died[block] > step)) live.push(block);
  }
  return live;
}

function lastDeathsOf(recording: Recording, wanted: number): number[] {
  const byKind = lastDeaths.get(recording) ?? new Map<number, number[]>();
  const known = byKind.get(wanted);
  if (known) return known;
  const { kind, died } = recording.blocks;
  const batches = Array<number>(Math.ceil(kind.length / BATCH)).fill(0);
  for (let block = 0; block < kind.length; block++) {
    const batch = Math.floor(block / BATCH);
    if (kind[block] === wanted) batches[batch] = Math.max(batches[batch], died[block] || Infinity);
  }
  lastDeaths.set(recording, byKind.set(wanted, batches));
  return batches;
}
