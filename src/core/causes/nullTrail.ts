import { ANY_POINTER } from "../memory/types.ts";
import type { History } from "./history.ts";

const MOST_COPIES = 32;

/**
 * The addresses that a step's NULL was copied through, from the one that the step read back to the first.
 * The trail ends at a step that read several NULLs, since any of them may be the one.
 */
export function nullTrail(history: History, from: number): number[] {
  const trail: number[] = [];
  for (let step: number | undefined = from; step && trail.length < MOST_COPIES;) {
    const memory = history.memoryAt(step - 1);
    const nulls: number[] = history
      .readsAt(step)
      .filter(({ address, size }) => size === ANY_POINTER.size && memory.pointer(address) === 0)
      .map(({ address }) => address);
    if (new Set(nulls).size !== 1) break;
    trail.push(nulls[0]);
    step = history.lastWrite(nulls, step);
  }
  return trail;
}
