import type { CType } from "../../../core/memory/types.ts";
import { ownerTone, type Tone } from "../../palette.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { isUnused } from "../../read/uses.ts";
import { linkageOf } from "./read/linkage.ts";

export type ToneOf = (object: { address: number; type: CType; block: number; family?: string }) => Tone;

/** Hues follow the type, since a node's list can change with every pointer that is written. */
export function tonesAt(snapshot: Snapshot): ToneOf {
  const structs = snapshot.recording.labels.flatMap(({ type, name }) =>
    name === "block" && type?.kind === "struct" ? [type] : [],
  );
  const hues = [...new Set([...structs.filter(linkageOf), ...structs].map(({ name }) => name))];
  const cellTypes = snapshot.recording.shapes.flatMap(
    ({ kind, struct }) => (kind === "pool" && struct) || [],
  );
  return ({ block, address, type, family }) => {
    if ((block && !snapshot.isLive(block)) || snapshot.memory.isPoisoned(address)) return "grey";
    if (snapshot.isLeaked(block) || snapshot.isInLostCell(address)) return "red";
    // A store may be carved on demand, and then its spare cells are on no free list.
    const isPoolCell = family !== undefined && cellTypes.some((cell) => cell === type);
    if (isPoolCell && isUnused(snapshot, { address, size: type.size })) return "grey";
    return ownerTone(type.kind === "struct" ? Math.max(hues.indexOf(type.name), 0) : 0);
  };
}
