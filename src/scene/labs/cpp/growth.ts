import type { Recording } from "../../../core/trace/recording.ts";
import type { Snapshot } from "../../read/snapshot.ts";

// Follows a vector from block to block as it grows.

const known = new WeakMap<Recording, Map<number, number[]>>();

/** The blocks that a vector grows into after its first one, oldest first. */
export function laterBlocks(recording: Recording, first: number): number[] {
  let byFirst = known.get(recording);
  if (!byFirst) {
    known.set(recording, (byFirst = new Map()));
    for (const [later, start] of recording.firstBlocks)
      if (!byFirst.get(start)?.push(later)) byFirst.set(start, [later]);
  }
  return byFirst.get(first) ?? [];
}

/** The block that the elements of this one are on their way to. Undefined unless its vector is growing at this step. */
export function blockGrownInto(snapshot: Snapshot, block: number): number | undefined {
  const { recording } = snapshot;
  return laterBlocks(recording, recording.firstBlocks.get(block) ?? block).find(
    (later) => later > block && snapshot.isLive(later),
  );
}
