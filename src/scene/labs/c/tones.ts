import type { CType } from "../../../core/memory/types.ts";
import { ownerTone, type Tone } from "../../palette.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { linkageOf } from "./read/linkage.ts";

export type ToneOf = (object: { address: number; type: CType; block: number }) => Tone;

/** Hues follow the type, since a node's list can change with every pointer that is written. */
export function tonesAt(snapshot: Snapshot): ToneOf {
  const structs = snapshot.recording.labels.flatMap(({ type, name }) =>
    name === "block" && type?.kind === "struct" ? [type] : [],
  );
  const hues = [...new Set([...structs.filter(linkageOf), ...structs].map(({ name }) => name))];
  return ({ block, address, type }) => {
    if ((block && !snapshot.isLive(block)) || snapshot.memory.isPoisoned(address)) return "grey";
    if (snapshot.isLeaked(block) || snapshot.isInLostCell(address)) return "red";
    return ownerTone(type.kind === "struct" ? Math.max(hues.indexOf(type.name), 0) : 0);
  };
}
